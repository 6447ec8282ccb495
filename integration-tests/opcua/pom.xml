<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.faceplate</groupId>
    <artifactId>faceplate</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.faceplate.it.opcua</artifactId>
  <name>Faceplate tests over OPC UA</name>
  <description>With -Dsuite=opcua, the gateway and its OPC UA extra against node-opcua. Also their soak.</description>

  <dependencies>
    <dependency>
      <groupId>org.faceplate</groupId>
      <artifactId>org.faceplate.it.harness</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Only so that the OPC UA extra is built first. -->
    <dependency>
      <groupId>org.faceplate</groupId>
      <artifactId>org.faceplate.karaf.opcua</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>opcua</id>
      <activation>
        <property>
          <name>suite</name>
          <value>opcua</value>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <skipTests>false</skipTests>
              <!-- The soak may run for hours, and each of its waits has a deadline. -->
              <forkedProcessTimeoutInSeconds>0</forkedProcessTimeoutInSeconds>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
