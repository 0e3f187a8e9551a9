<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- Compares the public classes of two runnable jars, which the properties "released" and "today" name. -->
  <groupId>org.vbar</groupId>
  <artifactId>api-guard</artifactId>
  <version>0</version>

  <build>
    <directory>${build.folder}</directory>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <configuration>
          <oldVersion>
            <file>
              <path>${released}</path>
            </file>
          </oldVersion>
          <newVersion>
            <file>
              <path>${today}</path>
            </file>
          </newVersion>
          <!-- Each jar holds its own libraries, whose classes the API extends and names. -->
          <oldClassPathDependencies>
            <dependency>
              <groupId>org.vbar</groupId>
              <artifactId>released</artifactId>
              <systemPath>${released}</systemPath>
            </dependency>
          </oldClassPathDependencies>
          <newClassPathDependencies>
            <dependency>
              <groupId>org.vbar</groupId>
              <artifactId>today</artifactId>
              <systemPath>${today}</systemPath>
            </dependency>
          </newClassPathDependencies>
          <parameter>
            <includes>
              <include>org.vbar</include>
              <include>org.vbar.cli.Main</include>
            </includes>
            <includeExclusively>true</includeExclusively>
            <accessModifier>protected</accessModifier>
            <onlyModified>true</onlyModified>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
