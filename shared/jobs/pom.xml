<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.milkrun</groupId>
    <artifactId>milkrun-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>milkrun-jobs</artifactId>
  <description>The workflow's steps, their ports and the HTTP API</description>

  <dependencies>
    <dependency>
      <groupId>dev.milkrun</groupId>
      <artifactId>milkrun-esri</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.milkrun</groupId>
      <artifactId>milkrun-roads</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.milkrun</groupId>
      <artifactId>milkrun-addresses</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.milkrun</groupId>
      <artifactId>milkrun-solver</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.milkrun</groupId>
      <artifactId>milkrun-report</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
  </dependencies>
</project>
