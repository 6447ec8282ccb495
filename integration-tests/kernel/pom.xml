<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.faceplate</groupId>
    <artifactId>faceplate</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.faceplate.it.kernel</artifactId>
  <name>Faceplate tests on a real kernel</name>
  <description>The packaged gateway in a QEMU guest on gpio-sim. They run with -Dsuite=kernel.</description>

  <dependencies>
    <dependency>
      <groupId>org.faceplate</groupId>
      <artifactId>org.faceplate.it.harness</artifactId>
    </dependency>
    <dependency>
      <groupId>org.faceplate</groupId>
      <artifactId>org.faceplate.lines.linux</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>kernel</id>
      <activation>
        <property>
          <name>suite</name>
          <value>kernel</value>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <skipTests>false</skipTests>
              <forkedProcessTimeoutInSeconds>2400</forkedProcessTimeoutInSeconds>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
