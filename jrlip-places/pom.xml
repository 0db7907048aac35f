<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.jrlip</groupId>
    <artifactId>jrlip-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>jrlip-places</artifactId>
  <name>JR-LIP places</name>
  <description>The table of towns and US ZIP codes, by which rows without coordinates are placed.</description>

  <properties>
    <jrlip.module>jrlip.places</jrlip.module>
    <!-- It holds data alone. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jrlip</groupId>
      <artifactId>jrlip-domain</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jrlip</groupId>
      <artifactId>jrlip-domain</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
