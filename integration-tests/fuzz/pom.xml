<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.faceplate</groupId>
    <artifactId>faceplate</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.faceplate.it.fuzz</artifactId>
  <name>Faceplate fuzz tests</name>
  <description>Jazzer on every parser. A build replays the seeds and past findings; JAZZER_FUZZ=1 looks for more.</description>

  <dependencies>
    <dependency>
      <groupId>org.faceplate</groupId>
      <artifactId>org.faceplate.tags</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.faceplate</groupId>
      <artifactId>org.faceplate.modbus</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.faceplate</groupId>
      <artifactId>org.faceplate.alarms</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.faceplate</groupId>
      <artifactId>org.faceplate.operator</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.faceplate</groupId>
      <artifactId>org.faceplate.mqtt</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.faceplate</groupId>
      <artifactId>org.faceplate.simulator</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer-junit</artifactId>
      <version>0.30.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
