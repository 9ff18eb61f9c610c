<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.skycell</groupId>
    <artifactId>skycell-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>core</artifactId>
  <name>Skycell core</name>
  <description>The model, the solver SPI and the location searches.</description>

  <properties>
    <!-- The soaks run long enough for the optimising compiler. -->
    <argLine>-XX:+UseSerialGC</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
      <version>7.0.0</version>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
      <version>33.8.0-jre</version>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <version>1.20.0</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Plants bugs in the code that proofs rest on, and reports those that no test notices. -->
    <profile>
      <id>mutation</id>
      <properties>
        <mutation.classes>dev.skycell.internal.airspace.*,dev.skycell.internal.allocation.*,dev.skycell.internal.engine.*,dev.skycell.internal.fleet.*,dev.skycell.internal.ground.*,dev.skycell.internal.instance.*,dev.skycell.internal.links.*,dev.skycell.internal.objective.*,dev.skycell.internal.space.*</mutation.classes>
        <mutation.tests>dev.skycell.internal.*,dev.skycell.search.PricesTest,dev.skycell.search.FleetPlannerTest</mutation.tests>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>${mutation.classes}</targetClasses>
              <targetTests>${mutation.tests}</targetTests>
              <!-- No bound rests on these: they only steer. -->
              <excludedClasses>*Test,*.Nodes,*.BestSpot,*.PrimalHeuristic,*.NodeEffort*,*.WorkerPool*,*.master.*,*.Aim,*.Clusters,*.ColumnPool*,*.DivingHeuristic*,*.FleetBranching*,*.FleetRounding,*.Greedy,*.JointRelaxation,*.KMeans,*.LocalSearch*,*.QuickFleet*,*.RestrictedMaster*,*.StallDetector</excludedClasses>
              <outputFormats>HTML,CSV</outputFormats>
              <jvmArgs>
                <arg>-Xmx1g</arg>
                <arg>-XX:+UseSerialGC</arg>
              </jvmArgs>
            </configuration>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
