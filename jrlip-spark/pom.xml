<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.jrlip</groupId>
    <artifactId>jrlip-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>jrlip-spark</artifactId>
  <name>JR-LIP on Spark</name>
  <description>Runs a study's tasks on Apache Spark.</description>

  <properties>
    <jrlip.module>jrlip.spark</jrlip.module>
    <!-- Spark's jars name others in their manifests, and use annotations that they do not bring. -->
    <jrlip.lint>all,-path,-classfile</jrlip.lint>
    <!-- Javadoc cannot make modules of them either. -->
    <legacyMode>true</legacyMode>
    <argLine>@${project.basedir}/jvm.options</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jrlip</groupId>
      <artifactId>jrlip-lab</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jrlip</groupId>
      <artifactId>jrlip-domain</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>

  <build>
    <finalName>jrlip-spark</finalName>
  </build>
</project>
