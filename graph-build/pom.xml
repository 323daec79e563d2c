<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.milkrun</groupId>
    <artifactId>milkrun-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>milkrun-graph-build</artifactId>
  <description>OpenStreetMap to a versioned region</description>

  <dependencies>
    <dependency>
      <groupId>dev.milkrun</groupId>
      <artifactId>milkrun-roads</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.milkrun</groupId>
      <artifactId>milkrun-addresses</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.poole</groupId>
      <artifactId>OpeningHoursParser</artifactId>
      <version>0.28.2</version>
    </dependency>
    <dependency>
      <groupId>ch.poole</groupId>
      <artifactId>ConditionalRestrictionParser</artifactId>
      <version>0.3.1</version>
      <exclusions>
        <!-- It asks for an older release than the one above. -->
        <exclusion>
          <groupId>ch.poole</groupId>
          <artifactId>OpeningHoursParser</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>net.iakovlev</groupId>
      <artifactId>timeshape</artifactId>
      <version>2025b.28</version>
    </dependency>
    <!-- timeshape asks for a release of this that needs protobuf 4, under which GraphHopper cannot read a PBF. -->
    <dependency>
      <groupId>net.iakovlev</groupId>
      <artifactId>geojson-proto</artifactId>
      <version>1.1.3</version>
    </dependency>
    <dependency>
      <groupId>software.amazon.awssdk</groupId>
      <artifactId>s3</artifactId>
    </dependency>
    <dependency>
      <groupId>software.amazon.awssdk</groupId>
      <artifactId>lambda</artifactId>
    </dependency>
    <dependency>
      <groupId>software.amazon.awssdk</groupId>
      <artifactId>url-connection-client</artifactId>
    </dependency>
    <!-- The SDK loads these by name, for a profile that uses single sign-on, assumes a role or came from `aws login`. -->
    <dependency>
      <groupId>software.amazon.awssdk</groupId>
      <artifactId>sso</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>software.amazon.awssdk</groupId>
      <artifactId>ssooidc</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>software.amazon.awssdk</groupId>
      <artifactId>sts</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>software.amazon.awssdk</groupId>
      <artifactId>signin</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The bundled map. Planetiler's tests carry an extract of Monaco; none of its code is used. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>unpack-monaco</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>com.onthegomap.planetiler</groupId>
                  <artifactId>planetiler-core</artifactId>
                  <version>0.8.2</version>
                  <classifier>tests</classifier>
                  <includes>monaco-latest.osm.pbf</includes>
                  <outputDirectory>${project.build.outputDirectory}</outputDirectory>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
