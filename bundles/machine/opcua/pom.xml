<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.faceplate</groupId>
    <artifactId>faceplate-bundles</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.faceplate.opcua</artifactId>
  <name>Faceplate OPC UA source</name>
  <description>Reads and writes tags over OPC UA. It is not in the base archive.</description>

  <dependencies>
    <dependency>
      <groupId>org.faceplate</groupId>
      <artifactId>org.faceplate.spi</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.milo</groupId>
      <artifactId>milo-sdk-client</artifactId>
    </dependency>
  </dependencies>
</project>
