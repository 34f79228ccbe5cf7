<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>oledqa</groupId>
  <artifactId>oledqa</artifactId>
  <version>0.1.0</version>
  <name>oledqa</name>
  <description>Conformance and incoming-inspection harness for OLED display modules</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <allure.version>2.34.0</allure.version>
    <fastexcel.version>0.20.2</fastexcel.version>
    <jackson.version>2.23.0</jackson.version>
    <twelvemonkeys.version>3.15.0</twelvemonkeys.version>
    <notices>${project.build.outputDirectory}/META-INF/third-party</notices>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>6.1.3</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>io.cucumber</groupId>
        <artifactId>cucumber-bom</artifactId>
        <version>7.34.8</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>com.fasterxml.jackson</groupId>
        <artifactId>jackson-bom</artifactId>
        <version>${jackson.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>

      <!-- Kept out of the jar, where each entry slows the start. Allure needs these only to run its
           own generator, as a test does. -->
      <dependency><groupId>com.fasterxml.jackson.dataformat</groupId><artifactId>jackson-dataformat-xml</artifactId><version>${jackson.version}</version><scope>test</scope></dependency>
      <dependency><groupId>com.fasterxml.jackson.dataformat</groupId><artifactId>jackson-dataformat-yaml</artifactId><version>${jackson.version}</version><scope>test</scope></dependency>
      <dependency><groupId>com.fasterxml.jackson.module</groupId><artifactId>jackson-module-jaxb-annotations</artifactId><version>${jackson.version}</version><scope>test</scope></dependency>
      <dependency><groupId>com.opencsv</groupId><artifactId>opencsv</artifactId><scope>test</scope></dependency>
      <dependency><groupId>com.vladsch.flexmark</groupId><artifactId>flexmark</artifactId><scope>test</scope></dependency>
      <dependency><groupId>com.vladsch.flexmark</groupId><artifactId>flexmark-ext-tables</artifactId><scope>test</scope></dependency>
      <dependency><groupId>io.qameta.allure</groupId><artifactId>allure-model</artifactId><scope>test</scope></dependency>
      <dependency><groupId>org.allurefw</groupId><artifactId>allure1-model</artifactId><scope>test</scope></dependency>
      <dependency><groupId>org.apache.httpcomponents</groupId><artifactId>httpclient</artifactId><scope>test</scope></dependency>
      <dependency><groupId>org.apache.tika</groupId><artifactId>tika-core</artifactId><scope>test</scope></dependency>
      <!-- AssertJ needs this one only for soft assertions and assumptions. -->
      <dependency><groupId>net.bytebuddy</groupId><artifactId>byte-buddy</artifactId><scope>test</scope></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <!-- Scenarios -->
    <dependency>
      <groupId>io.cucumber</groupId>
      <artifactId>cucumber-java</artifactId>
    </dependency>
    <dependency>
      <groupId>io.cucumber</groupId>
      <artifactId>cucumber-junit-platform-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
    </dependency>

    <!-- The jig -->
    <dependency>
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
      <version>2.11.4</version>
    </dependency>

    <!-- The camera -->
    <dependency>
      <groupId>org.openpnp</groupId>
      <artifactId>openpnp-capture-java</artifactId>
      <version>0.0.28-0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>

    <!-- Photographs: CMYK, TIFF, WebP and EXIF. ImageIO finds these by their service files. -->
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-jpeg</artifactId>
      <version>${twelvemonkeys.version}</version>
    </dependency>
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-tiff</artifactId>
      <version>${twelvemonkeys.version}</version>
    </dependency>
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-webp</artifactId>
      <version>${twelvemonkeys.version}</version>
    </dependency>

    <!-- Command line and files -->
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.17.0</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal-jni</artifactId>
      <version>4.6.0</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <version>2.5</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.15.0</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
    </dependency>

    <!-- The operator's page -->
    <dependency>
      <groupId>io.javalin</groupId>
      <artifactId>javalin</artifactId>
      <version>7.3.0</version>
      <exclusions>
        <!-- For deploying web archives, and for compiling Kotlin. -->
        <exclusion>
          <groupId>org.eclipse.jetty.ee10</groupId>
          <artifactId>jetty-ee10-annotations</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.jetbrains</groupId>
          <artifactId>annotations</artifactId>
        </exclusion>
      </exclusions>
    </dependency>

    <!-- Records -->
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
      <version>3.54.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.postgresql</groupId>
      <artifactId>postgresql</artifactId>
      <version>42.7.15</version>
    </dependency>
    <dependency>
      <!-- The compiler must be able to read the annotations on the driver's classes. -->
      <groupId>org.checkerframework</groupId>
      <artifactId>checker-qual</artifactId>
      <version>3.49.5</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.flywaydb</groupId>
      <artifactId>flyway-core</artifactId>
      <version>13.13.0</version>
    </dependency>
    <dependency>
      <groupId>org.flywaydb</groupId>
      <artifactId>flyway-database-postgresql</artifactId>
      <version>13.13.0</version>
    </dependency>

    <!-- Sheets -->
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>${fastexcel.version}</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>${fastexcel.version}</version>
    </dependency>

    <!-- Reports -->
    <dependency>
      <groupId>io.qameta.allure</groupId>
      <artifactId>allure-generator</artifactId>
      <version>${allure.version}</version>
      <exclusions>
        <exclusion>
          <groupId>javax.xml.bind</groupId>
          <artifactId>jaxb-api</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>io.qameta.allure</groupId>
      <artifactId>allure-plugin-api</artifactId>
      <version>${allure.version}</version>
      <exclusions>
        <exclusion>
          <groupId>javax.xml.bind</groupId>
          <artifactId>jaxb-api</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <!-- Allure's trees use one class of it. This is jaxb-api under a BSD licence, not the CDDL. -->
      <groupId>jakarta.xml.bind</groupId>
      <artifactId>jakarta.xml.bind-api</artifactId>
      <version>2.3.3</version>
      <scope>runtime</scope>
      <exclusions>
        <exclusion>
          <groupId>jakarta.activation</groupId>
          <artifactId>jakarta.activation-api</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.freemarker</groupId>
      <artifactId>freemarker</artifactId>
      <version>2.3.34</version>
    </dependency>
    <dependency>
      <groupId>org.knowm.xchart</groupId>
      <artifactId>xchart</artifactId>
      <version>3.8.8</version>
      <exclusions>
        <!-- These write PDF and GIF. -->
        <exclusion>
          <groupId>de.rototor.pdfbox</groupId>
          <artifactId>graphics2d</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.madgag</groupId>
          <artifactId>animated-gif-lib</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
    </dependency>

    <!-- Tests -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <!-- Display drivers that this project did not write, to run against the emulators. -->
    <dependency>
      <groupId>com.diozero</groupId>
      <artifactId>diozero-core</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
      <exclusions>
        <!-- It would download a browser and a driver. The tests use those on the PATH. -->
        <exclusion>
          <groupId>org.seleniumhq.selenium</groupId>
          <artifactId>selenium-manager</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <finalName>oledqa-classes</finalName>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>features</directory>
        <targetPath>oledqa/features</targetPath>
      </resource>
      <resource>
        <directory>fixtures</directory>
        <targetPath>oledqa/fixtures</targetPath>
      </resource>
    </resources>

    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.5.0</version>
        <executions>
          <!-- Otherwise a renamed or deleted feature or profile would live on in the jar. -->
          <execution>
            <id>drop-copied-data</id>
            <phase>initialize</phase>
            <goals><goal>clean</goal></goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset><directory>${project.build.outputDirectory}/oledqa/features</directory></fileset>
                <fileset><directory>${project.build.outputDirectory}/oledqa/fixtures</directory></fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <!-- Joining strings the default way costs a short command a tenth of its time. -->
          <compilerArgs><arg>-XDstringConcat=inline</arg></compilerArgs>
        </configuration>
        <executions>
          <!-- The entry point, which an old Java must be able to run in order to be told so. -->
          <execution>
            <id>start</id>
            <goals><goal>compile</goal></goals>
            <configuration>
              <release>8</release>
              <compileSourceRoots><root>${project.basedir}/src/main/java8</root></compileSourceRoots>
              <compilerArgs><arg>-Xlint:-options</arg></compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <!-- The tests launch Cucumber themselves, once for each unit. -->
          <includeJUnit5Engines><engine>junit-jupiter</engine></includeJUnit5Engines>
          <!-- No test may find the golden captures or records of whoever runs it. -->
          <argLine>-Duser.home="${project.build.directory}/home"</argLine>
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <includeJUnit5Engines><engine>junit-jupiter</engine></includeJUnit5Engines>
          <forkCount>2</forkCount>
          <systemPropertyVariables>
            <maven.home>${maven.home}</maven.home>
            <maven.repository>${settings.localRepository}</maven.repository>
            <oledqa.zip>${project.build.directory}/oledqa-${project.version}.zip</oledqa.zip>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals><goal>integration-test</goal><goal>verify</goal></goals>
          </execution>
        </executions>
      </plugin>
      <!-- Third-party notices: the list of libraries, and then each one's own files. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>license-maven-plugin</artifactId>
        <!-- Later versions need a later Maven than 3.8. -->
        <version>2.7.1</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals><goal>add-third-party</goal></goals>
            <configuration>
              <excludedScopes>test,provided</excludedScopes>
              <outputDirectory>${notices}</outputDirectory>
              <thirdPartyFilename>NOTICES.txt</thirdPartyFilename>
              <fileTemplate>${project.basedir}/config/notices.ftl</fileTemplate>
              <failOnMissing>true</failOnMissing>
              <!-- Or a change to the template alone would go unnoticed. -->
              <force>true</force>
              <useRepositoryMissingFiles>false</useRepositoryMissingFiles>
              <licenseMerges>
                <licenseMerge>Apache-2.0|The Apache Software License, Version 2.0|The Apache Software License, version 2.0|The Apache License, Version 2.0|Apache Software License, Version 2.0|Apache License, Version 2.0</licenseMerge>
                <licenseMerge>BSD-2-Clause|The BSD 2-Clause License</licenseMerge>
                <licenseMerge>BSD-3-Clause|The BSD License|Eclipse Distribution License - v 1.0</licenseMerge>
                <licenseMerge>EPL-2.0|EPL 2.0|Eclipse Public License v2.0</licenseMerge>
                <licenseMerge>GPL-2.0 with Classpath exception|GPL2 w/ CPE</licenseMerge>
                <licenseMerge>LGPL-3.0|GNU Lesser GPL, Version 3|GNU Library or Lesser General Public License (LGPL)</licenseMerge>
                <licenseMerge>MIT|MIT License</licenseMerge>
              </licenseMerges>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <id>copy-notices</id>
            <phase>prepare-package</phase>
            <goals><goal>unpack-dependencies</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <includes>**/*LICENSE*,**/NOTICE*,META-INF/COPYRIGHT,META-INF/AL2.0,META-INF/LGPL2.1</includes>
              <excludes>**/*.class</excludes>
              <outputDirectory>${notices}/libraries</outputDirectory>
              <useSubDirectoryPerArtifact>true</useSubDirectoryPerArtifact>
              <stripVersion>true</stripVersion>
              <stripType>true</stripType>
              <!-- Beside the copies, so that the two are deleted together. -->
              <markersDirectory>${project.build.outputDirectory}/.unpacked</markersDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <excludes><exclude>.unpacked/**</exclude></excludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>shade</goal></goals>
            <configuration>
              <outputFile>${project.build.directory}/oledqa.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.DSA</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                    <exclude>**/module-info.class</exclude>
                    <!-- These would overwrite each other. META-INF/third-party has each library's. -->
                    <exclude>META-INF/*LICENSE*</exclude>
                    <exclude>META-INF/NOTICE*</exclude>
                    <exclude>META-INF/COPYRIGHT</exclude>
                    <exclude>META-INF/AL2.0</exclude>
                    <exclude>META-INF/LGPL2.1</exclude>
                    <exclude>META-INF/licenses/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>oledqa.cli.Start</mainClass>
                  <manifestEntries>
                    <!-- ImageIO refuses a plug-in whose jar names no vendor. -->
                    <Implementation-Vendor>oledqa</Implementation-Vendor>
                    <Implementation-Version>${project.version}</Implementation-Version>
                    <!-- Or Java 24 and later warn of each native library. -->
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- A class-data archive, for bin/oledqa to start from. A Java that cannot make one does without. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <workingDirectory>${project.build.directory}</workingDirectory>
          <outputFile>${project.build.directory}/archive.log</outputFile>
          <successCodes><code>0</code><code>1</code></successCodes>
        </configuration>
        <executions>
          <execution>
            <id>list-classes</id>
            <phase>package</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <commandlineArgs>-XX:DumpLoadedClassList=classes.txt -jar oledqa.jar plan --part MI1602AO-WP --lot-size 400</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>archive-classes</id>
            <phase>package</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <commandlineArgs>-Xshare:dump -XX:+UseSerialGC -XX:SharedClassListFile=classes.txt -XX:SharedArchiveFile=oledqa.jsa -cp "${project.build.directory}/oledqa.jar"</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.8.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>single</goal></goals>
            <configuration>
              <descriptors><descriptor>src/main/assembly/zip.xml</descriptor></descriptors>
              <finalName>oledqa-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Formatter, linter and nullness checks. The launchers pass -Dquick to build without them. -->
    <profile>
      <id>checks</id>
      <activation>
        <jdk>[17,22)</jdk>
        <property><name>!quick</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <!-- ImmutableEnumChecker is off: it knows the immutable collections of Guava, but not List.of. -->
                  <failOnWarning>true</failOnWarning>
                  <compilerArgs combine.children="append">
                    <arg>-Xlint:all,-processing,-serial,-classfile,-path</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -Xep:ImmutableEnumChecker:OFF -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=oledqa</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>2.42.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.14.4</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <includes>
                  <include>src/*/java*/**/*.java</include>
                  <include>examples/*/src/**/*.java</include>
                </includes>
                <googleJavaFormat>
                  <version>1.28.0</version>
                  <reflowLongStrings>true</reflowLongStrings>
                </googleJavaFormat>
                <removeUnusedImports/>
              </java>
            </configuration>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals><goal>check</goal></goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>12.3.1</version>
              </dependency>
            </dependencies>
            <configuration>
              <configLocation>config/checkstyle.xml</configLocation>
              <includeTestSourceDirectory>true</includeTestSourceDirectory>
              <consoleOutput>true</consoleOutput>
            </configuration>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals><goal>check</goal></goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- With Cucumber's own filter, the scenarios that it picks are the only tests: docs/extending.md. -->
    <profile>
      <id>scenarios</id>
      <activation>
        <property><name>cucumber.filter.tags</name></property>
      </activation>
      <properties>
        <test>SelectedScenarios</test>
        <skipITs>true</skipITs>
      </properties>
    </profile>

    <!-- Mutates the controller emulators, with the features as the only tests: docs/mutation.md. -->
    <profile>
      <id>mutation</id>
      <properties>
        <!-- Properties, so that the command line can narrow or widen a run. -->
        <targetClasses>oledqa.emulator.chip.*</targetClasses>
        <!-- By design no scenario pins these down: code that only reports a host's misuse, and
             the SH1106, which need only be told from the part ordered. -->
        <excludedClasses>*.Ssd1306Rules,*.Sh1106</excludedClasses>
        <excludedMethods>warn*</excludedMethods>
        <mutationThreshold>90</mutationThreshold>
      </properties>
      <build>
        <defaultGoal>test-compile pitest:mutationCoverage</defaultGoal>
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
              <targetTests><param>oledqa.suite.MutantTrials</param></targetTests>
              <reportsDirectory>${project.basedir}/reports/mutation</reportsDirectory>
              <outputFormats><format>HTML</format><format>XML</format></outputFormats>
              <threads>2</threads>
              <!-- A time-out counts as a kill, so a busy machine must not cause one. -->
              <timeoutConstant>15000</timeoutConstant>
              <jvmArgs><arg>-Xmx512m</arg><arg>-XX:+UseSerialGC</arg><arg>-XX:TieredStopAtLevel=1</arg></jvmArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
