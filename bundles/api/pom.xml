<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.faceplate</groupId>
    <artifactId>faceplate-bundles</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.faceplate.api</artifactId>
  <name>Faceplate API</name>
  <description>Contracts for displays, keys, screens, the CCB bus and status.</description>

  <dependencies>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.util.promise</artifactId>
    </dependency>
  </dependencies>
</project>
