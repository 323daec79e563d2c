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
    Description: Searches that run side by side in a round, unless the request asks for another number. A function runs one for each of its cores.
  MaxRestarts:
    Type: Number
    Default: 8
    MinValue: 1
    MaxValue: 20
    Description: The most that a request may ask for.
  Concurrency:
    Type: Number
    Default: 10
    MinValue: 7
    MaxValue: 1000
    Description: Lambda functions that the stack may run at once. Jobs wait their turn within it. A new account allows 10.
  MaxWaitingJobs:
    Type: Number
    Default: 200
    MinValue: 1
    MaxValue: 1000
    Description: Jobs that one token holder may have waiting. More are refused.
  MaxSearchCost:
    Type: Number
    Default: 1
    MinValue: 0.01
    Description: US dollars of Lambda time that one job's search may use. It then ends with its best plan.
  MatrixBlockCells:
    Type: Number
    Default: 13000000
    MinValue: 100
    Description: Origin-destination pairs in one block of a matrix. A matrix with fewer is not split.
  MatrixSplitSeconds:
    Type: Number
    Default: 15
    MinValue: 0
    Description: A matrix's blocks are shared among functions only if that would save this long, which must pay for starting them. 0 always shares them.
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
  VpcId:
    Type: String
    Default: ""
    AllowedPattern: (vpc-[0-9a-f]+)?
    Description: An existing VPC for the regions' file system. Empty makes a new one. Set it when the stack is created.
  SubnetA:
    Type: String
    Default: ""
    AllowedPattern: (subnet-[0-9a-f]+)?
    Description: With VpcId, one of its subnets from which S3 can be reached.
  SubnetB:
    Type: String
    Default: ""
    AllowedPattern: (subnet-[0-9a-f]+)?
    Description: With VpcId, a second such subnet, in another Availability Zone.

Rules:
  ExistingVpcComesWithItsSubnets:
    RuleCondition: !Not [!Equals [!Ref VpcId, ""]]
    Assertions:
      - Assert: !And [!Not [!Equals [!Ref SubnetA, ""]], !Not [!Equals [!Ref SubnetB, ""]]]
        AssertDescription: Give SubnetA and SubnetB with VpcId.

Conditions:
  HasAlarmEmail: !Not [!Equals [!Ref AlarmEmail, ""]]

# The bucket depends on the policy of the queue that it notifies, and that names the bucket. To avoid a cycle, its name is
# spelt out wherever it is needed. Each function names the zip itself, since `sam build` breaks a path in Globals.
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
        CONCURRENCY: !Ref Concurrency
        MAX_WAITING_JOBS: !Ref MaxWaitingJobs
        MAX_SEARCH_COST: !Ref MaxSearchCost
        STACK: !Ref AWS::StackName
        STEP_MEMORY: !Ref Memory
        MATRIX_BLOCK_CELLS: !Ref MatrixBlockCells
        MATRIX_SPLIT_SECONDS: !Ref MatrixSplitSeconds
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
        - !Ref UseJobs
        # The preview of an edit is a job that is deleted at once.
        - !Ref DeleteJobs
        - !Ref ReadTokens
        - !Ref StartWorkflow
        - Statement:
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
        SaveEdits:
          Type: HttpApi
          Properties:
            ApiId: !Ref Api
            Method: ANY
            Path: /edits
            RouteSettings:
              ThrottlingRateLimit: 10
              ThrottlingBurstLimit: 100
        PreviewEdits:
          Type: HttpApi
          Properties:
            ApiId: !Ref Api
            Method: ANY
            Path: /edits/preview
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
        - !Ref DescribeExecutions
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

  TemplateFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Serves the names of the published regions, and the template workbook with a sample day in one
      CodeUri: functions/target/milkrun-functions.zip
      Handler: dev.milkrun.functions.TemplateHandler
      Timeout: 29
      Environment:
        Variables:
          REGIONS: /mnt/regions
      VpcConfig:
        SecurityGroupIds: [!GetAtt Network.Outputs.SecurityGroup]
        SubnetIds: [!GetAtt Network.Outputs.SubnetA, !GetAtt Network.Outputs.SubnetB]
      FileSystemConfigs:
        - Arn: !GetAtt Network.Outputs.AccessPoint
          LocalMountPath: /mnt/regions
      Policies: [!Ref ReadRegions]
      Events:
        # These need no token, and must not use up the functions that the jobs need.
        Workbook:
          Type: HttpApi
          Properties:
            ApiId: !Ref Api
            Method: ANY
            Path: /template.xlsx
            RouteSettings:
              ThrottlingRateLimit: 1
              ThrottlingBurstLimit: 2
        RegionNames:
          Type: HttpApi
          Properties:
            ApiId: !Ref Api
            Method: ANY
            Path: /regions.json
            RouteSettings:
              ThrottlingRateLimit: 1
              ThrottlingBurstLimit: 2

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
          Type: SQS
          Properties:
            Queue: !GetAtt Uploads.Arn
            BatchSize: 1
            # The job queue keeps this many functions free. A new account cannot cap a function by reserving for it.
            ScalingConfig:
              MaximumConcurrency: 2

  # S3 would start a function for every upload at once, and a thousand files would leave none for the API.
  Uploads:
    Type: AWS::SQS::Queue
    Properties:
      SqsManagedSseEnabled: true
      VisibilityTimeout: 180
      RedrivePolicy:
        deadLetterTargetArn: !GetAtt DroppedUploads.Arn
        maxReceiveCount: 5

  DroppedUploads:
    Type: AWS::SQS::Queue
    Properties:
      SqsManagedSseEnabled: true
      MessageRetentionPeriod: 86400

  UploadsPolicy:
    Type: AWS::SQS::QueuePolicy
    Properties:
      Queues: [!Ref Uploads]
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Principal:
              Service: s3.amazonaws.com
            Action: sqs:SendMessage
            Resource: !GetAtt Uploads.Arn
            Condition:
              ArnEquals:
                aws:SourceArn: !Sub arn:${AWS::Partition}:s3:::${AWS::StackName}-${AWS::AccountId}-${AWS::Region}
              StringEquals:
                aws:SourceAccount: !Ref AWS::AccountId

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
        CloseFunction: !GetAtt CloseFunction.Arn
      Policies:
        - Statement:
            - Effect: Allow
              Action: lambda:InvokeFunction
              Resource:
                - !GetAtt PrepareFunction.Arn
                - !GetAtt MatrixFunction.Arn
                - !GetAtt OptimiseFunction.Arn
                - !GetAtt RenderFunction.Arn # for executions that began on release 0.1.0
                - !GetAtt CloseFunction.Arn

  PrepareFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Reads a request, finds its stops on the streets and measures between them; later checks and writes out its plan
      CodeUri: functions/target/milkrun-functions.zip
      Handler: dev.milkrun.functions.PrepareHandler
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

  MatrixFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Computes one block of a travel matrix that is quicker shared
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
      Description: Runs restarts of the search for round after round, or lays out a round of them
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
      Description: Writes out the plan of a job that began on release 0.1.0, whose workflow names this function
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
      Description: Gives a job its final status, fills the outbox, announces the end and starts the next job
      CodeUri: functions/target/milkrun-functions.zip
      Handler: dev.milkrun.functions.CloseHandler
      Timeout: 300
      # StartWorkflow names this function's role, since naming the policy here would be a cycle.
      Policies: [!Ref UseJobs, !Ref DeleteJobs, !Ref WriteOutbox, !Ref SendEvents]

  SweepFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Closes the jobs whose workflow was stopped before it could close them, and frees their lanes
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
        - !Ref SendEvents
        - !Ref StartWorkflow
        - !Ref DescribeExecutions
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
        ExistingVpc: !Ref VpcId
        ExistingSubnetA: !Ref SubnetA
        ExistingSubnetB: !Ref SubnetB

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
    # S3 sends the queue a test message, and refuses the setting if it may not.
    DependsOn: UploadsPolicy
    Properties:
      BucketName: !Sub ${AWS::StackName}-${AWS::AccountId}-${AWS::Region}
      NotificationConfiguration:
        QueueConfigurations:
          - Queue: !GetAtt Uploads.Arn
            Event: s3:ObjectCreated:*
            Filter:
              S3Key:
                Rules:
                  - Name: prefix
                    Value: inbox/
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

  DescribeExecutions:
    Type: AWS::IAM::ManagedPolicy
    Properties:
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action: states:DescribeExecution
            Resource: !Sub arn:${AWS::Partition}:states:${AWS::Region}:${AWS::AccountId}:execution:${Workflow.Name}:*

  SendEvents:
    Type: AWS::IAM::ManagedPolicy
    Properties:
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action: events:PutEvents
            Resource: !Sub arn:${AWS::Partition}:events:${AWS::Region}:${AWS::AccountId}:event-bus/default

  StartWorkflow:
    Type: AWS::IAM::ManagedPolicy
    Properties:
      Roles: [!Ref CloseFunctionRole]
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
      AlarmDescription: A job failed, and not through its request. The execution that bears its id says why.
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
      AlarmDescription: An upload could not be made a job. It is still in the inbox. Redrive the queue DroppedUploads, or upload it again.
      Namespace: AWS/SQS
      MetricName: ApproximateNumberOfMessagesVisible
      Dimensions: [{Name: QueueName, Value: !GetAtt DroppedUploads.QueueName}]
      Statistic: Maximum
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

  # Esri's routes report a fault in the body of a 200, where the gateway's figures do not see it.
  LoggedErrors:
    Type: AWS::Logs::MetricFilter
    Properties:
      LogGroupName: !Ref FunctionLogs
      FilterPattern: '{ $.level = "ERROR" }'
      MetricTransformations:
        - MetricNamespace: milkrun
          MetricName: !Sub ${AWS::StackName}-errors
          MetricValue: "1"

  LoggedErrorAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: A function logged a fault of the service's own. The dashboard lists the latest.
      Namespace: milkrun
      MetricName: !Sub ${AWS::StackName}-errors
      Statistic: Sum
      Period: 300
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanThreshold
      Threshold: 0
      TreatMissingData: notBreaching
      AlarmActions: [!Ref Alarms]

  ThrottledAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: Lambda turned a function of this account away. Lower the stack's Concurrency, or ask AWS for more.
      Namespace: AWS/Lambda
      MetricName: Throttles
      Statistic: Sum
      Period: 300
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanThreshold
      Threshold: 0
      TreatMissingData: notBreaching
      AlarmActions: [!Ref Alarms]

  Dashboard:
    Type: AWS::CloudWatch::Dashboard
    Properties:
      DashboardName: !Sub ${AWS::StackName}-${AWS::Region}
      DashboardBody: !Sub |
        {
          "widgets": [
            {"type": "metric", "width": 8, "height": 6, "properties": {
              "title": "Jobs that ended", "region": "${AWS::Region}", "period": 300, "stat": "Sum", "metrics": [
                ["milkrun", "RunTime", "stack", "${AWS::StackName}", {"stat": "SampleCount", "label": "All"}],
                ["AWS/States", "ExecutionsFailed", "StateMachineArn", "${Workflow}", {"label": "By our fault"}]]}},
            {"type": "metric", "width": 8, "height": 6, "properties": {
              "title": "Longest wait and run, in seconds", "region": "${AWS::Region}", "period": 300, "stat": "Maximum", "metrics": [
                ["milkrun", "QueueTime", "stack", "${AWS::StackName}"],
                ["milkrun", "RunTime", "stack", "${AWS::StackName}"]]}},
            {"type": "metric", "width": 8, "height": 6, "properties": {
              "title": "Orders left out", "region": "${AWS::Region}", "period": 300, "stat": "Sum", "metrics": [
                ["milkrun", "OrdersLeftOut", "stack", "${AWS::StackName}"]]}},
            {"type": "metric", "width": 8, "height": 6, "properties": {
              "title": "Longest call of each step, in seconds", "region": "${AWS::Region}", "period": 300, "stat": "Maximum", "metrics": [
                ["milkrun", "StepTime", "stack", "${AWS::StackName}", "function", "Prepare"],
                ["milkrun", "StepTime", "stack", "${AWS::StackName}", "function", "Matrix"],
                ["milkrun", "StepTime", "stack", "${AWS::StackName}", "function", "Optimise"],
                ["milkrun", "StepTime", "stack", "${AWS::StackName}", "function", "Render"],
                ["milkrun", "StepTime", "stack", "${AWS::StackName}", "function", "Sync"]]}},
            {"type": "metric", "width": 8, "height": 6, "properties": {
              "title": "Cost of each step, in US dollars", "region": "${AWS::Region}", "period": 300, "stat": "Sum", "metrics": [
                ["milkrun", "Cost", "stack", "${AWS::StackName}", "function", "Prepare"],
                ["milkrun", "Cost", "stack", "${AWS::StackName}", "function", "Matrix"],
                ["milkrun", "Cost", "stack", "${AWS::StackName}", "function", "Optimise"],
                ["milkrun", "Cost", "stack", "${AWS::StackName}", "function", "Render"],
                ["milkrun", "Cost", "stack", "${AWS::StackName}", "function", "Sync"]]}},
            {"type": "metric", "width": 8, "height": 6, "properties": {
              "title": "Lambda in this account", "region": "${AWS::Region}", "period": 300, "stat": "Sum", "metrics": [
                ["AWS/Lambda", "ConcurrentExecutions", {"stat": "Maximum"}],
                ["AWS/Lambda", "Throttles"]]}},
            {"type": "log", "width": 12, "height": 8, "properties": {
              "title": "Dearest jobs", "region": "${AWS::Region}", "view": "table",
              "query": "SOURCE '${FunctionLogs}' | filter ispresent(jobId) | stats sum(Cost) as dollars, max(QueueTime) as waited, max(RunTime) as ran, max(OrdersLeftOut) as leftOut by jobId, holder | sort dollars desc | limit 50"}},
            {"type": "log", "width": 12, "height": 8, "properties": {
              "title": "Latest errors", "region": "${AWS::Region}", "view": "table",
              "query": "SOURCE '${FunctionLogs}' | filter level = 'ERROR' | fields @timestamp, jobId, holder, message | sort @timestamp desc | limit 50"}}
          ]
        }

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
