<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>own-steps</artifactId>
  <version>1</version>
  <description>A team's own steps for oledqa. See docs/extending.md.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- A lot records the jar's digest, so the same source should give the same bytes. -->
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <!-- As in the zip. In a checkout, the profile below finds the jar that was built. -->
    <oledqa.jar>${project.basedir}/../../lib/oledqa.jar</oledqa.jar>
  </properties>

  <dependencies>
    <!-- It holds Cucumber and AssertJ too. -->
    <dependency>
      <groupId>oledqa</groupId>
      <artifactId>oledqa</artifactId>
      <version>0</version>
      <scope>system</scope>
      <systemPath>${oledqa.jar}</systemPath>
    </dependency>
  </dependencies>

  <build>
    <finalName>own-steps</finalName>
    <plugins>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
      <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.6.1</version></plugin>
      <plugin><artifactId>maven-jar-plugin</artifactId><version>3.5.1</version></plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>checkout</id>
      <activation><file><exists>${basedir}/../../target/oledqa.jar</exists></file></activation>
      <properties><oledqa.jar>${project.basedir}/../../target/oledqa.jar</oledqa.jar></properties>
    </profile>
  </profiles>
</project>
