<?xml version="1.0" encoding="UTF-8"?>
<!-- Links the runtime and packages it for the platform that it runs on. Maven's installer profile calls it. -->
<project name="installer" default="packages" basedir="..">
  <property name="work" location="${target}/installer-work"/>
  <property name="out" location="${target}/installer"/>
  <property name="summary" value="Design and off-design heat balances of power plants"/>
  <condition property="windows"><os family="windows"/></condition>
  <condition property="mac"><os family="mac"/></condition>
  <condition property="linux"><not><or><isset property="windows"/><isset property="mac"/></or></not></condition>

  <macrodef name="tool">
    <attribute name="name"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <exec executable="${java.home}/bin/@{name}" dir="${basedir}" failonerror="true"><arguments/></exec>
    </sequential>
  </macrodef>

  <macrodef name="application">
    <element name="extra" implicit="true"/>
    <sequential>
      <tool name="jpackage">
        <arg line="--app-version ${version} --vendor Matchpoint --module matchpoint/matchpoint.Main"/>
        <arg value="--description"/><arg value="${summary}"/>
        <arg value="--input"/><arg file="${work}/app"/>
        <arg value="--runtime-image"/><arg file="${work}/runtime"/>
        <extra/>
      </tool>
    </sequential>
  </macrodef>

  <macrodef name="train">
    <attribute name="list"/>
    <attribute name="command"/>
    <sequential>
      <exec executable="${work}/runtime/bin/java" dir="${work}" output="${work}/@{list}.log" failonerror="true">
        <arg line="-XX:DumpLoadedClassList=@{list}.list -m matchpoint/matchpoint.Main @{command}"/>
      </exec>
    </sequential>
  </macrodef>

  <target name="application-files">
    <delete dir="${work}"/>
    <delete dir="${out}"/>
    <mkdir dir="${out}"/>
    <copy todir="${work}/app">
      <fileset dir="${basedir}" includes="flowsheets/*.json docs/** README.md LICENSE"/>
    </copy>
    <fileset id="jars" dir="${target}" includes="matchpoint.jar lib/*.jar" excludes="lib/javafx-*"/>
    <unzip dest="${work}/module">
      <fileset refid="jars"/>
      <patternset excludes="META-INF/** module-info.class"/>
    </unzip>
    <!-- The libraries' notices have the same names, so they go into one file. -->
    <concat destfile="${work}/app/NOTICES" fixlastline="true" encoding="UTF-8" outputencoding="UTF-8">
      <restrict>
        <archives><zips><fileset refid="jars"/></zips></archives>
        <name regex="^META-INF/[^/]*(LICENSE|NOTICE)[^/]*$"/>
      </restrict>
    </concat>
    <!-- Of each pair of JavaFX jars, the one with a platform in its name has the module. -->
    <copy todir="${work}/javafx">
      <fileset dir="${target}/lib" includes="javafx-*-*-*.jar"/>
    </copy>
  </target>

  <target name="linked" depends="application-files">
    <tool name="javac">
      <arg line="--module-version ${version} jlink/module-info.java"/>
      <arg value="--module-path"/><arg file="${work}/javafx"/>
      <arg value="-d"/><arg file="${work}/module"/>
    </tool>
    <tool name="jlink">
      <arg line="--add-modules matchpoint @jlink/options"/>
      <!-- The quick compiler alone starts faster, and on two cores it even finishes a batch sooner. -->
      <arg value="--add-options=-XX:+UseSerialGC -XX:TieredStopAtLevel=1"/>
      <arg value="--module-path"/><arg path="${work}/javafx:${work}/module"/>
      <arg value="--output"/><arg file="${work}/runtime"/>
    </tool>
    <!-- An archive of the classes that the commands load, and of JavaFX, shortens every start. -->
    <train list="solve" command="solve app/flowsheets/combined-cycle.json --case base-load"/>
    <train list="sweep" command="sweep app/flowsheets/steam-simple.json --case fixed --vary liveSteam.massFlow=50%:100%:3 --format json"/>
    <available property="hasDisplay" file="/usr/bin/xvfb-run"/>
  </target>

  <!-- Only a run of the window tells which of the toolkit's lambdas to archive. It is ended by the time limit. -->
  <target name="window-training" depends="linked" if="hasDisplay">
    <exec executable="xvfb-run" dir="${work}" output="${work}/window.log">
      <env key="MATCHPOINT_HOME" file="${work}/settings"/>
      <arg line="--auto-servernum sh -c"/>
      <arg value="timeout 12 runtime/bin/java -XX:DumpLoadedClassList=window.list -m matchpoint/matchpoint.Main || true"/>
    </exec>
  </target>

  <target name="runtime" depends="window-training">
    <concat destfile="${work}/classes.list" fixlastline="true">
      <fileset dir="${work}" includes="solve.list sweep.list window.list"/>
      <!-- Its classes are too old to archive, and a lambda for one of them crashes Java 17's archiver. -->
      <filterchain><linecontains negate="true"><contains value="picocli"/></linecontains></filterchain>
    </concat>
    <pathconvert property="toolkit" pathsep="${line.separator}" dirsep="/">
      <restrict>
        <archives><zips><fileset dir="${work}/javafx"/></zips></archives>
        <name name="*/*.class"/>
      </restrict>
      <regexpmapper from="^.*\.jar:(.*)\.class$" to="\1"/>
    </pathconvert>
    <echo file="${work}/classes.list" append="true" message="${toolkit}"/>
    <exec executable="${work}/runtime/bin/java" dir="${work}" output="${work}/archive.log" failonerror="true">
      <arg line="-Xshare:dump -XX:SharedClassListFile=classes.list -m matchpoint/matchpoint.Main"/>
    </exec>
  </target>

  <target name="linux" depends="runtime" if="linux">
    <property name="image" location="${work}/matchpoint"/>
    <application>
      <arg line="--type app-image --name matchpoint --icon src/main/resources/matchpoint/ui/icon.png"/>
      <arg value="--dest"/><arg file="${work}"/>
    </application>
    <delete><fileset dir="${image}/lib" includes="libapplauncher.so"/></delete>
    <copy file="installer/linux/matchpoint" todir="${image}/bin" overwrite="true"/>
    <chmod file="${image}/bin/matchpoint" perm="755"/>
    <copy todir="${image}/lib">
      <fileset dir="installer/linux" includes="matchpoint.desktop matchpoint-mime.xml"/>
      <fileset file="installer/matchpoint.svg"/>
    </copy>
    <exec executable="tar" dir="${work}" failonerror="true">
      <arg line="--owner=0 --group=0 -czf"/><arg file="${out}/matchpoint-${version}-linux.tar.gz"/><arg value="matchpoint"/>
    </exec>
    <tool name="jpackage">
      <arg line="--type deb --name matchpoint --app-version ${version} --license-file LICENSE --resource-dir installer/linux/deb"/>
      <arg value="--description"/><arg value="${summary}"/>
      <arg value="--copyright"/><arg value="The Matchpoint developers"/>
      <arg value="--app-image"/><arg file="${image}"/>
      <arg value="--dest"/><arg file="${out}"/>
    </tool>
  </target>

  <!-- The editor's launcher has no console, so the commands get one of their own. -->
  <target name="windows" depends="runtime" if="windows">
    <application>
      <arg line="--type msi --name MatchpointEditor --icon installer/matchpoint.ico --license-file LICENSE"/>
      <arg line="--file-associations installer/flowsheet.properties --add-launcher matchpoint=installer/console.properties"/>
      <arg line="--win-menu --win-menu-group Matchpoint --win-dir-chooser --install-dir Matchpoint"/>
      <arg line="--win-upgrade-uuid 6f1d5c0e-3b7a-4e52-9a44-8c2f7d90b1e3"/>
      <arg value="--dest"/><arg file="${out}"/>
    </application>
  </target>

  <target name="mac" depends="runtime" if="mac">
    <application>
      <arg line="--type dmg --name Matchpoint --icon installer/matchpoint.icns --license-file LICENSE"/>
      <arg line="--file-associations installer/flowsheet.properties --mac-package-identifier matchpoint.editor"/>
      <!-- A double-clicked file arrives in JavaFX's window layer. -->
      <arg line="--java-options --add-exports=javafx.graphics/com.sun.glass.ui=matchpoint"/>
      <arg value="--dest"/><arg file="${out}"/>
    </application>
  </target>

  <target name="packages" depends="linux,windows,mac"/>
</project>
