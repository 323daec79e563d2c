AWSTemplateFormatVersion: "2010-09-09"
Transform: AWS::Serverless-2016-10-31
Description: milkrun, a vehicle routing service that speaks Esri's protocol

Parameters:
  Memory:
    Type: Number
    Default: 3008
    MinValue: 1024
    MaxValue: 10240
    Description: Megabytes for each function that routes or searches. A new account allows 3008 at most.
  Restarts:
    Type: Number
    Default: 4
    MinValue: 1
    MaxValue: 20
    Description: Searches that run side by side in a round, unless the request asks for another number.
  MaxRestarts:
    Type: Number
    Default: 8
    MinValue: 1
    MaxValue: 20
    Description: The most that a request may ask for. Keep it below the account's Lambda concurrency.
  MatrixBlockCells:
    Type: Number
    Default: 13000000
    MinValue: 100
    Description: Origin-destination pairs that one function computes. A matrix with fewer is not split.
  Architecture:
    Type: String
    Default: x86_64
    AllowedValues: [x86_64, arm64]
  JobRetentionDays:
    Type: Number
    Default: 3
    MinValue: 2
    Description: Days until requests, results and uploads are deleted.
  LogRetentionDays:
    Type: Number
    Default: 30
    AllowedValues: [1, 3, 7, 14, 30, 60, 90, 180, 365]
  AlarmEmail:
    Type: String
    Default: ""
    Description: Who is told when an alarm goes off. Empty subscribes nobody.

Conditions:
  HasAlarmEmail: !Not [!Equals [!Ref AlarmEmail, ""]]

# The bucket depends on the function that it notifies, so nothing that a function needs may refer to the bucket.
# Its name is spelt out instead. Each function names the zip itself, since `sam build` breaks a path in Globals.
Globals:
  Function:
    Runtime: java21
    Architectures: [!Ref Architecture]
    MemorySize: 1769
    LoggingConfig:
      LogGroup: !Ref FunctionLogs
    Environment:
      Variables:
        BUCKET: !Sub ${AWS::StackName}-${AWS::AccountId}-${AWS::Region}
        RESTARTS: !Ref Restarts
        MAX_RESTARTS: !Ref MaxRestarts
        MATRIX_BLOCK_CELLS: !Ref MatrixBlockCells
        # Stays empty on AWS. `sam local` can only set variables that are declared.
        LOCAL_ENDPOINT: ""

Resources:
  # ---- Ways in

  Api:
    Type: AWS::Serverless::HttpApi
    Properties:
      DefaultRouteSettings:
        ThrottlingRateLimit: 100
        ThrottlingBurstLimit: 500
      AccessLogSettings:
        DestinationArn: !GetAtt ApiLogs.Arn
        # The path has no query string, and so no token.
        Format: $context.requestTime $context.requestId $context.identity.sourceIp $context.httpMethod $context.path $context.status $context.responseLatency

  SubmitFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Stores a request and starts its workflow, or waits for the synchronous tool
      CodeUri: functions/target/milkrun-functions.zip
      Handler: dev.milkrun.functions.SubmitHandler
      Timeout: 29
      Environment:
        Variables:
          TOKEN_SECRET: !Ref Tokens
          STATE_MACHINE: !Ref Workflow
          SYNC_FUNCTION: !Ref SyncFunction
      Policies:
        - !Ref ReadTokens
        - !Ref StartWorkflow
        - Statement:
            - Effect: Allow
              Action: [s3:GetObject, s3:PutObject]
              Resource: !Sub arn:${AWS::Partition}:s3:::${AWS::StackName}-${AWS::AccountId}-${AWS::Region}/jobs/*
            - Effect: Allow
              Action: lambda:InvokeFunction
              Resource: !GetAtt SyncFunction.Arn
      Events:
        SubmitJob:
          Type: HttpApi
          Properties:
            ApiId: !Ref Api
            Method: ANY
            Path: /arcgis/rest/services/World/VehicleRoutingProblem/GPServer/SolveVehicleRoutingProblem/submitJob
            RouteSettings:
              ThrottlingRateLimit: 10
              ThrottlingBurstLimit: 100
        SubmitLastMileJob:
          Type: HttpApi
          Properties:
            ApiId: !Ref Api
            Method: ANY
            Path: /arcgis/rest/services/World/VehicleRoutingProblem/GPServer/SolveLastMileDelivery/submitJob
            RouteSettings:
              ThrottlingRateLimit: 10
              ThrottlingBurstLimit: 100
        Upload:
          Type: HttpApi
          Properties:
            ApiId: !Ref Api
            Method: ANY
            Path: /upload
            RouteSettings:
              ThrottlingRateLimit: 10
              ThrottlingBurstLimit: 100
        Execute:
          Type: HttpApi
          Properties:
            ApiId: !Ref Api
            Method: ANY
            Path: /arcgis/rest/services/World/VehicleRoutingProblemSync/GPServer/EditVehicleRoutingProblem/execute
            RouteSettings:
              ThrottlingRateLimit: 10
              ThrottlingBurstLimit: 100

  StatusFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Serves status, results, cancelling, the descriptions and the page
      CodeUri: functions/target/milkrun-functions.zip
      Handler: dev.milkrun.functions.StatusHandler
      Timeout: 29
      Environment:
        Variables:
          TOKEN_SECRET: !Ref Tokens
          STATE_MACHINE: !Ref Workflow
      Policies:
        - !Ref UseJobs
        - !Ref DeleteJobs
        - !Ref ReadTokens
        - Statement:
            - Effect: Allow
              Action: states:DescribeExecution
              Resource: !Sub arn:${AWS::Partition}:states:${AWS::Region}:${AWS::AccountId}:execution:${Workflow.Name}:*
      Events:
        # Each process counts wrong guesses by itself. These throttles hold for all of them together.
        GenerateToken:
          Type: HttpApi
          Properties:
            ApiId: !Ref Api
            Method: ANY
            Path: /sharing/rest/generateToken
            RouteSettings:
              ThrottlingRateLimit: 5
              ThrottlingBurstLimit: 50
        GrantToken:
          Type: HttpApi
          Properties:
            ApiId: !Ref Api
            Method: ANY
            Path: /sharing/rest/oauth2/token
            RouteSettings:
              ThrottlingRateLimit: 5
              ThrottlingBurstLimit: 50
        SignIn:
          Type: HttpApi
          Properties:
            ApiId: !Ref Api
            Method: ANY
            Path: /sharing/oauth2/signin
            RouteSettings:
              ThrottlingRateLimit: 5
              ThrottlingBurstLimit: 50
        EverythingElse:
          Type: HttpApi
          Properties:
            ApiId: !Ref Api

  IntakeFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Makes a job of each request put in the inbox
      CodeUri: functions/target/milkrun-functions.zip
      Handler: dev.milkrun.functions.IntakeHandler
      Timeout: 120
      Environment:
        Variables:
          STATE_MACHINE: !Ref Workflow
      Policies:
        - !Ref UseJobs
        - !Ref StartWorkflow
        - !Ref WriteOutbox
        - Statement:
            - Effect: Allow
              Action: s3:GetObject
              Resource: !Sub arn:${AWS::Partition}:s3:::${AWS::StackName}-${AWS::AccountId}-${AWS::Region}/inbox/*
      Events:
        Upload:
          Type: S3
          Properties:
            Bucket: !Ref Bucket
            Events: s3:ObjectCreated:*
            Filter:
              S3Key:
                Rules:
                  - Name: prefix
                    Value: inbox/

  # ---- The workflow

  Workflow:
    Type: AWS::Serverless::StateMachine
    Properties:
      DefinitionUri: infrastructure/workflow.asl.json
      DefinitionSubstitutions:
        Partition: !Ref AWS::Partition
        PrepareFunction: !GetAtt PrepareFunction.Arn
        MatrixFunction: !GetAtt MatrixFunction.Arn
        OptimiseFunction: !GetAtt OptimiseFunction.Arn
        RenderFunction: !GetAtt RenderFunction.Arn
        CloseFunction: !GetAtt CloseFunction.Arn
      Policies:
        - Statement:
            - Effect: Allow
              Action: lambda:InvokeFunction
              Resource:
                - !GetAtt PrepareFunction.Arn
                - !GetAtt MatrixFunction.Arn
                - !GetAtt OptimiseFunction.Arn
                - !GetAtt RenderFunction.Arn
                - !GetAtt CloseFunction.Arn

  PrepareFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Reads and checks a request, and finds its stops on the streets
      CodeUri: functions/target/milkrun-functions.zip
      Handler: dev.milkrun.functions.PrepareHandler
      MemorySize: !Ref Memory
      Timeout: 300
      Environment:
        Variables:
          AWS_LAMBDA_EXEC_WRAPPER: /var/task/bin/optimising-jit
          REGIONS: /mnt/regions
      VpcConfig:
        SecurityGroupIds: [!GetAtt Network.Outputs.SecurityGroup]
        SubnetIds: [!GetAtt Network.Outputs.SubnetA, !GetAtt Network.Outputs.SubnetB]
      FileSystemConfigs:
        - Arn: !GetAtt Network.Outputs.AccessPoint
          LocalMountPath: /mnt/regions
      Policies: [!Ref UseJobs, !Ref ReadRegions]

  MatrixFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Computes one block of the travel matrix
      CodeUri: functions/target/milkrun-functions.zip
      Handler: dev.milkrun.functions.MatrixHandler
      MemorySize: !Ref Memory
      Timeout: 600
      Environment:
        Variables:
          AWS_LAMBDA_EXEC_WRAPPER: /var/task/bin/optimising-jit
          REGIONS: /mnt/regions
      VpcConfig:
        SecurityGroupIds: [!GetAtt Network.Outputs.SecurityGroup]
        SubnetIds: [!GetAtt Network.Outputs.SubnetA, !GetAtt Network.Outputs.SubnetB]
      FileSystemConfigs:
        - Arn: !GetAtt Network.Outputs.AccessPoint
          LocalMountPath: /mnt/regions
      Policies: [!Ref UseJobs, !Ref ReadRegions]

  OptimiseFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Runs one time-boxed restart of the search, or lays out the next round of them
      CodeUri: functions/target/milkrun-functions.zip
      Handler: dev.milkrun.functions.OptimiseHandler
      MemorySize: !Ref Memory
      Timeout: 900
      Environment:
        Variables:
          AWS_LAMBDA_EXEC_WRAPPER: /var/task/bin/optimising-jit
      Policies: [!Ref UseJobs]

  RenderFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Checks the best plan and writes it out, with lines, directions and the report
      CodeUri: functions/target/milkrun-functions.zip
      Handler: dev.milkrun.functions.RenderHandler
      MemorySize: !Ref Memory
      Timeout: 600
      Environment:
        Variables:
          AWS_LAMBDA_EXEC_WRAPPER: /var/task/bin/optimising-jit
          REGIONS: /mnt/regions
      VpcConfig:
        SecurityGroupIds: [!GetAtt Network.Outputs.SecurityGroup]
        SubnetIds: [!GetAtt Network.Outputs.SubnetA, !GetAtt Network.Outputs.SubnetB]
      FileSystemConfigs:
        - Arn: !GetAtt Network.Outputs.AccessPoint
          LocalMountPath: /mnt/regions
      Policies: [!Ref UseJobs, !Ref ReadRegions]

  CloseFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Gives a job whose step failed its final status, and fills the outbox
      CodeUri: functions/target/milkrun-functions.zip
      Handler: dev.milkrun.functions.CloseHandler
      Timeout: 300
      Policies: [!Ref UseJobs, !Ref DeleteJobs, !Ref WriteOutbox]

  SweepFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Closes the jobs whose workflow was stopped before it could close them
      CodeUri: functions/target/milkrun-functions.zip
      Handler: dev.milkrun.functions.SweepHandler
      MemorySize: 512
      Timeout: 600
      Environment:
        Variables:
          STATE_MACHINE: !Ref Workflow
      Policies:
        - !Ref UseJobs
        - !Ref DeleteJobs
        - !Ref WriteOutbox
        - Statement:
            - Effect: Allow
              Action: states:ListExecutions
              Resource: !Ref Workflow
      Events:
        WorkflowEnded:
          Type: EventBridgeRule
          Properties:
            Pattern:
              source: [aws.states]
              detail-type: [Step Functions Execution Status Change]
              detail:
                stateMachineArn: [!Ref Workflow]
                status: [FAILED, TIMED_OUT, ABORTED]
        # Step Functions does not promise to send those events.
        InCaseOneWasLost:
          Type: Schedule
          Properties:
            Schedule: rate(15 minutes)

  SyncFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Runs all the steps in a row for the synchronous tool
      CodeUri: functions/target/milkrun-functions.zip
      Handler: dev.milkrun.functions.SyncHandler
      MemorySize: !Ref Memory
      Timeout: 22
      Environment:
        Variables:
          AWS_LAMBDA_EXEC_WRAPPER: /var/task/bin/optimising-jit
          REGIONS: /mnt/regions
      VpcConfig:
        SecurityGroupIds: [!GetAtt Network.Outputs.SecurityGroup]
        SubnetIds: [!GetAtt Network.Outputs.SubnetA, !GetAtt Network.Outputs.SubnetB]
      FileSystemConfigs:
        - Arn: !GetAtt Network.Outputs.AccessPoint
          LocalMountPath: /mnt/regions
      Policies: [!Ref UseJobs, !Ref ReadRegions]

  # ---- Regions

  Network:
    Type: AWS::Serverless::Application
    Properties:
      Location: infrastructure/network.yaml
      Parameters:
        BucketName: !Sub ${AWS::StackName}-${AWS::AccountId}-${AWS::Region}

  LoaderFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Copies a published region to the file system, verifies it and switches to it
      # `milkrun publish` finds the stack by this name.
      FunctionName: !Sub ${AWS::StackName}-loader
      CodeUri: functions/target/milkrun-functions.zip
      Handler: dev.milkrun.functions.LoaderHandler
      MemorySize: !Ref Memory
      Timeout: 900
      Environment:
        Variables:
          REGIONS: /mnt/regions
      VpcConfig:
        SecurityGroupIds: [!GetAtt Network.Outputs.SecurityGroup]
        SubnetIds: [!GetAtt Network.Outputs.SubnetA, !GetAtt Network.Outputs.SubnetB]
      FileSystemConfigs:
        - Arn: !GetAtt Network.Outputs.AccessPoint
          LocalMountPath: /mnt/regions
      Policies:
        - !Ref ReadRegions
        - Statement:
            - Effect: Allow
              Action: elasticfilesystem:ClientWrite
              Resource: !GetAtt Network.Outputs.FileSystem
            - Effect: Allow
              Action: s3:GetObject
              Resource: !Sub arn:${AWS::Partition}:s3:::${AWS::StackName}-${AWS::AccountId}-${AWS::Region}/regions/*

  # ---- Storage

  Bucket:
    Type: AWS::S3::Bucket
    Properties:
      BucketName: !Sub ${AWS::StackName}-${AWS::AccountId}-${AWS::Region}
      BucketEncryption:
        ServerSideEncryptionConfiguration:
          - ServerSideEncryptionByDefault:
              SSEAlgorithm: AES256
      PublicAccessBlockConfiguration:
        BlockPublicAcls: true
        BlockPublicPolicy: true
        IgnorePublicAcls: true
        RestrictPublicBuckets: true
      LifecycleConfiguration:
        Rules:
          - Status: Enabled
            ExpirationInDays: !Ref JobRetentionDays
            AbortIncompleteMultipartUpload:
              DaysAfterInitiation: 1
      # Browsers follow signed links to results and uploads that are too large for the API.
      CorsConfiguration:
        CorsRules:
          - AllowedOrigins: ["*"]
            AllowedMethods: [GET, PUT]
            AllowedHeaders: ["*"]

  BucketPolicy:
    Type: AWS::S3::BucketPolicy
    Properties:
      Bucket: !Ref Bucket
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Deny
            Principal: "*"
            Action: s3:*
            Resource: [!GetAtt Bucket.Arn, !Sub "${Bucket.Arn}/*"]
            Condition:
              Bool:
                aws:SecureTransport: false

  Tokens:
    Type: AWS::SecretsManager::Secret
    Properties:
      Description: The tokens that milkrun accepts, as a JSON object from each holder's name to a token
      GenerateSecretString:
        SecretStringTemplate: "{}"
        GenerateStringKey: first
        PasswordLength: 40
        ExcludePunctuation: true

  # ---- Permissions that several functions share

  UseJobs:
    Type: AWS::IAM::ManagedPolicy
    Properties:
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action: [s3:GetObject, s3:PutObject]
            Resource: !Sub arn:${AWS::Partition}:s3:::${AWS::StackName}-${AWS::AccountId}-${AWS::Region}/jobs/*
          # Without this, S3 says "forbidden" where it means "not there yet".
          - Effect: Allow
            Action: s3:ListBucket
            Resource: !Sub arn:${AWS::Partition}:s3:::${AWS::StackName}-${AWS::AccountId}-${AWS::Region}

  DeleteJobs:
    Type: AWS::IAM::ManagedPolicy
    Properties:
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action: s3:DeleteObject
            Resource: !Sub arn:${AWS::Partition}:s3:::${AWS::StackName}-${AWS::AccountId}-${AWS::Region}/jobs/*

  WriteOutbox:
    Type: AWS::IAM::ManagedPolicy
    Properties:
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action: s3:PutObject
            Resource: !Sub arn:${AWS::Partition}:s3:::${AWS::StackName}-${AWS::AccountId}-${AWS::Region}/outbox/*

  ReadTokens:
    Type: AWS::IAM::ManagedPolicy
    Properties:
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action: secretsmanager:GetSecretValue
            Resource: !Ref Tokens

  StartWorkflow:
    Type: AWS::IAM::ManagedPolicy
    Properties:
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action: states:StartExecution
            Resource: !Ref Workflow

  ReadRegions:
    Type: AWS::IAM::ManagedPolicy
    Properties:
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action: elasticfilesystem:ClientMount
            Resource: !GetAtt Network.Outputs.FileSystem

  # ---- Logs and alarms

  FunctionLogs:
    Type: AWS::Logs::LogGroup
    Properties:
      LogGroupName: !Sub /milkrun/${AWS::StackName}/functions
      RetentionInDays: !Ref LogRetentionDays

  ApiLogs:
    Type: AWS::Logs::LogGroup
    Properties:
      LogGroupName: !Sub /milkrun/${AWS::StackName}/api
      RetentionInDays: !Ref LogRetentionDays

  Alarms:
    Type: AWS::SNS::Topic

  AlarmSubscription:
    Type: AWS::SNS::Subscription
    Condition: HasAlarmEmail
    Properties:
      TopicArn: !Ref Alarms
      Protocol: email
      Endpoint: !Ref AlarmEmail

  JobFailedAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: A job failed. The execution that bears its id says why.
      Namespace: AWS/States
      MetricName: ExecutionsFailed
      Dimensions: [{Name: StateMachineArn, Value: !Ref Workflow}]
      Statistic: Sum
      Period: 300
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanThreshold
      Threshold: 0
      TreatMissingData: notBreaching
      AlarmActions: [!Ref Alarms]

  JobTimedOutAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: A job ran for longer than the workflow allows.
      Namespace: AWS/States
      MetricName: ExecutionsTimedOut
      Dimensions: [{Name: StateMachineArn, Value: !Ref Workflow}]
      Statistic: Sum
      Period: 300
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanThreshold
      Threshold: 0
      TreatMissingData: notBreaching
      AlarmActions: [!Ref Alarms]

  UploadDroppedAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: An upload could not be made a job. It is still in the inbox; upload it again.
      Namespace: AWS/Lambda
      MetricName: AsyncEventsDropped
      Dimensions: [{Name: FunctionName, Value: !Ref IntakeFunction}]
      Statistic: Sum
      Period: 300
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanThreshold
      Threshold: 0
      TreatMissingData: notBreaching
      AlarmActions: [!Ref Alarms]

  ApiErrorAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: The API answered with server errors, as it does when Lambda's concurrency runs out.
      Namespace: AWS/ApiGateway
      MetricName: 5xx
      Dimensions: [{Name: ApiId, Value: !Ref Api}]
      Statistic: Sum
      Period: 300
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanThreshold
      Threshold: 0
      TreatMissingData: notBreaching
      AlarmActions: [!Ref Alarms]

Outputs:
  Url:
    Description: The page for dispatchers, and the host to give to Esri's clients
    Value: !Sub https://${Api}.execute-api.${AWS::Region}.${AWS::URLSuffix}
  Bucket:
    Description: Holds inbox/ and outbox/
    Value: !Ref Bucket
  Tokens:
    Description: The secret that holds the tokens
    Value: !Ref Tokens
