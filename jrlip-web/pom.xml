<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.jrlip</groupId>
    <artifactId>jrlip-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>jrlip-web</artifactId>
  <name>JR-LIP web app</name>
  <description>A local web app for planners.</description>

  <properties>
    <jrlip.module>jrlip.web</jrlip.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jrlip</groupId>
      <artifactId>jrlip-exact</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jrlip</groupId>
      <artifactId>jrlip-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jrlip</groupId>
      <artifactId>jrlip-places</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.javalin</groupId>
      <artifactId>javalin</artifactId>
      <version>7.3.0</version>
      <!-- No servlet is found by annotations. -->
      <exclusions>
        <exclusion>
          <groupId>org.eclipse.jetty.ee10</groupId>
          <artifactId>jetty-ee10-annotations</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.jrlip</groupId>
      <artifactId>jrlip-domain</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../src-test-data/example</directory>
        <targetPath>org/jrlip/web/example</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <bannedDependencies>
                  <excludes>
                    <exclude>org.uma.jmetal</exclude>
                    <exclude>ai.timefold.solver</exclude>
                  </excludes>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
