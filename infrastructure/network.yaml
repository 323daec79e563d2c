AWSTemplateFormatVersion: "2010-09-09"
Description: The file system that holds milkrun's regions, in a network that reaches nothing but milkrun's bucket

Parameters:
  BucketName:
    Type: String
  ExistingVpc:
    Type: String
  ExistingSubnetA:
    Type: String
  ExistingSubnetB:
    Type: String

Conditions:
  # In an existing VPC, the way to S3 is its owner's.
  OwnVpc: !Equals [!Ref ExistingVpc, ""]

Resources:
  Vpc:
    Type: AWS::EC2::VPC
    Condition: OwnVpc
    Properties:
      CidrBlock: 10.0.0.0/16
      EnableDnsSupport: true
      EnableDnsHostnames: true

  SubnetA:
    Type: AWS::EC2::Subnet
    Condition: OwnVpc
    Properties:
      VpcId: !Ref Vpc
      CidrBlock: 10.0.0.0/20
      AvailabilityZone: !Select [0, !GetAZs ""]

  SubnetB:
    Type: AWS::EC2::Subnet
    Condition: OwnVpc
    Properties:
      VpcId: !Ref Vpc
      CidrBlock: 10.0.16.0/20
      AvailabilityZone: !Select [1, !GetAZs ""]

  Routes:
    Type: AWS::EC2::RouteTable
    Condition: OwnVpc
    Properties:
      VpcId: !Ref Vpc

  RoutesOfA:
    Type: AWS::EC2::SubnetRouteTableAssociation
    Condition: OwnVpc
    Properties:
      RouteTableId: !Ref Routes
      SubnetId: !Ref SubnetA

  RoutesOfB:
    Type: AWS::EC2::SubnetRouteTableAssociation
    Condition: OwnVpc
    Properties:
      RouteTableId: !Ref Routes
      SubnetId: !Ref SubnetB

  # A gateway endpoint is free, where a NAT or an interface endpoint is paid by the hour.
  S3Endpoint:
    Type: AWS::EC2::VPCEndpoint
    Condition: OwnVpc
    Properties:
      VpcId: !Ref Vpc
      VpcEndpointType: Gateway
      ServiceName: !Sub com.amazonaws.${AWS::Region}.s3
      RouteTableIds: [!Ref Routes]
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Principal: "*"
            Action: [s3:GetObject, s3:PutObject, s3:ListBucket]
            Resource:
              - !Sub arn:${AWS::Partition}:s3:::${BucketName}
              - !Sub arn:${AWS::Partition}:s3:::${BucketName}/*

  FunctionGroup:
    Type: AWS::EC2::SecurityGroup
    Properties:
      GroupDescription: milkrun functions that read regions
      VpcId: !If [OwnVpc, !Ref Vpc, !Ref ExistingVpc]

  FileSystemGroup:
    Type: AWS::EC2::SecurityGroup
    Properties:
      GroupDescription: NFS from milkrun functions
      VpcId: !If [OwnVpc, !Ref Vpc, !Ref ExistingVpc]
      SecurityGroupIngress:
        - IpProtocol: tcp
          FromPort: 2049
          ToPort: 2049
          SourceSecurityGroupId: !Ref FunctionGroup

  FileSystem:
    Type: AWS::EFS::FileSystem
    Properties:
      Encrypted: true
      # The default mode slows a small file system to 1 MB/s once its credits are spent.
      ThroughputMode: elastic
      # With no policy at all, every client could write. With one, each needs its role's permission.
      FileSystemPolicy:
        Version: "2012-10-17"
        Statement:
          - Effect: Deny
            Principal:
              AWS: "*"
            Action: [elasticfilesystem:ClientMount, elasticfilesystem:ClientWrite]
            Condition:
              Bool:
                aws:SecureTransport: false

  MountTargetA:
    Type: AWS::EFS::MountTarget
    Properties:
      FileSystemId: !Ref FileSystem
      SubnetId: !If [OwnVpc, !Ref SubnetA, !Ref ExistingSubnetA]
      SecurityGroups: [!Ref FileSystemGroup]

  MountTargetB:
    Type: AWS::EFS::MountTarget
    Properties:
      FileSystemId: !Ref FileSystem
      SubnetId: !If [OwnVpc, !Ref SubnetB, !Ref ExistingSubnetB]
      SecurityGroups: [!Ref FileSystemGroup]

  AccessPoint:
    Type: AWS::EFS::AccessPoint
    Properties:
      FileSystemId: !Ref FileSystem
      PosixUser:
        Uid: "1000"
        Gid: "1000"
      RootDirectory:
        Path: /regions
        CreationInfo:
          OwnerUid: "1000"
          OwnerGid: "1000"
          Permissions: "755"

# A function that uses an output waits for this whole stack, and so for the mount targets.
Outputs:
  SecurityGroup:
    Value: !Ref FunctionGroup
  SubnetA:
    Value: !If [OwnVpc, !Ref SubnetA, !Ref ExistingSubnetA]
  SubnetB:
    Value: !If [OwnVpc, !Ref SubnetB, !Ref ExistingSubnetB]
  FileSystem:
    Value: !GetAtt FileSystem.Arn
  AccessPoint:
    Value: !GetAtt AccessPoint.Arn
