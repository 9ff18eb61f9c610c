<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.skycell</groupId>
    <artifactId>skycell-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>acceptance</artifactId>
  <name>Skycell acceptance tests</name>
  <description>Uses what the build made as a newcomer would: the zip, the launcher, the README and the examples.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.skycell</groupId>
      <artifactId>core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.skycell</groupId>
      <artifactId>backend-dp</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.skycell</groupId>
      <artifactId>formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.skycell</groupId>
      <artifactId>cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.skycell</groupId>
      <artifactId>backend-contract</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The examples are compiled here too, so that the linter and the type checker see them. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <id>example-sources</id>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>../examples/library/src/main/java</source>
                <source>../examples/backend-simplex/src/main/java</source>
              </sources>
            </configuration>
          </execution>
          <execution>
            <id>example-tests</id>
            <goals>
              <goal>add-test-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>../examples/library/src/test/java</source>
                <source>../examples/backend-simplex/src/test/java</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The examples' tests run in their own builds. -->
          <skipTests>true</skipTests>
        </configuration>
      </plugin>
      <!-- Builds each example on its own, against artifacts installed in a repository of this build. -->
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.9.1</version>
        <configuration>
          <projectsDirectory>../examples</projectsDirectory>
          <cloneProjectsTo>${project.build.directory}/examples</cloneProjectsTo>
          <cloneClean>true</cloneClean>
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <settingsFile>src/test/resources/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <scope>test</scope>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <skipInvocation>${skipTests}</skipInvocation>
          <skipInstallation>${skipTests}</skipInstallation>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.6</version>
        <configuration>
          <systemPropertyVariables>
            <skycell.root>${maven.multiModuleProjectDirectory}</skycell.root>
            <skycell.version>${project.version}</skycell.version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
