<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.faceplate</groupId>
    <artifactId>faceplate-bundles</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>org.faceplate.api</artifactId>
  <name>Faceplate API</name>
  <description>Contracts for displays, keys, screens, the CCB bus and status.</description>

  <dependencies>
    <!-- Named here, or an outside build gets an older one, with which our bundles do not resolve. -->
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.util.function</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.util.promise</artifactId>
    </dependency>
  </dependencies>

  <!-- Apps are written against this, so it is installed with its sources and its Javadoc. -->
  <profiles>
    <profile>
      <id>manual</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <configuration>
              <doclint>all,-missing</doclint>
              <quiet>true</quiet>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
