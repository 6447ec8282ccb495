<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.faceplate</groupId>
    <artifactId>faceplate-bundles</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.faceplate.driver.family</artifactId>
  <name>Faceplate chip family driver</name>
  <description>Drives any chip by its name or its chip file.</description>

  <dependencies>
    <dependency>
      <groupId>org.faceplate</groupId>
      <artifactId>org.faceplate.spi</artifactId>
    </dependency>
    <dependency>
      <groupId>org.faceplate</groupId>
      <artifactId>org.faceplate.driver.lc75854</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.faceplate</groupId>
      <artifactId>org.faceplate.driver.lc75857</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.faceplate</groupId>
      <artifactId>org.faceplate.driver.lc75806</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
