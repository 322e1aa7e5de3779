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
        <arg line="--app-version ${version} --vendor Matchpoint --main-jar matchpoint.jar"/>
        <!-- The quick compiler alone starts faster, and on two cores it even finishes a batch sooner. -->
        <arg line="--java-options -XX:+UseSerialGC --java-options -XX:TieredStopAtLevel=1"/>
        <arg value="--description"/><arg value="${summary}"/>
        <arg value="--input"/><arg file="${work}/app"/>
        <arg value="--runtime-image"/><arg file="${work}/runtime"/>
        <extra/>
      </tool>
    </sequential>
  </macrodef>

  <target name="application-files">
    <delete dir="${work}"/>
    <delete dir="${out}"/>
    <mkdir dir="${out}"/>
    <copy todir="${work}/app">
      <fileset dir="${target}" includes="matchpoint.jar lib/*.jar" excludes="lib/javafx-*"/>
      <fileset dir="${basedir}" includes="flowsheets/*.json docs/** README.md LICENSE"/>
    </copy>
    <!-- Of each pair of JavaFX jars, the one with a platform in its name has the module. -->
    <copy todir="${work}/javafx">
      <fileset dir="${target}/lib" includes="javafx-*-*-*.jar"/>
    </copy>
  </target>

  <target name="linked" depends="application-files">
    <tool name="jlink">
      <arg line="@jlink/modules @jlink/options"/>
      <arg value="--module-path"/><arg file="${work}/javafx"/>
      <arg value="--output"/><arg file="${work}/runtime"/>
    </tool>
    <!-- An archive of the classes that a solve loads, and of JavaFX, shortens every start. -->
    <exec executable="${work}/runtime/bin/java" dir="${work}" output="${work}/training.log" failonerror="true">
      <arg line="-XX:DumpLoadedClassList=classes.list -jar app/matchpoint.jar solve app/flowsheets/combined-cycle.json --case sliding"/>
    </exec>
    <available property="hasDisplay" file="/usr/bin/xvfb-run"/>
  </target>

  <!-- Only a run of the window tells which of the toolkit's lambdas to archive. It is ended by the time limit. -->
  <target name="window-training" depends="linked" if="hasDisplay">
    <exec executable="xvfb-run" dir="${work}" output="${work}/window.log">
      <env key="MATCHPOINT_HOME" file="${work}/settings"/>
      <arg line="--auto-servernum timeout 15 runtime/bin/java -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList=window.list -jar app/matchpoint.jar"/>
    </exec>
    <concat destfile="${work}/classes.list" append="true" fixlastline="true"><fileset dir="${work}" includes="window.list"/></concat>
  </target>

  <target name="runtime" depends="window-training">
    <pathconvert property="toolkit" pathsep="${line.separator}" dirsep="/">
      <restrict>
        <archives><zips><fileset dir="${work}/javafx"/></zips></archives>
        <name name="*/*.class"/>
      </restrict>
      <regexpmapper from="^.*\.jar:(.*)\.class$" to="\1"/>
    </pathconvert>
    <echo file="${work}/classes.list" append="true" message="${toolkit}"/>
    <exec executable="${work}/runtime/bin/java" dir="${work}" output="${work}/archive.log" failonerror="true">
      <arg line="-Xshare:dump -XX:SharedClassListFile=classes.list"/>
    </exec>
  </target>

  <target name="linux" depends="runtime" if="linux">
    <property name="image" location="${work}/matchpoint"/>
    <application>
      <arg line="--type app-image --name matchpoint --icon src/main/resources/matchpoint/ui/icon.png"/>
      <arg value="--dest"/><arg file="${work}"/>
    </application>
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
      <arg value="--dest"/><arg file="${out}"/>
    </application>
  </target>

  <target name="packages" depends="linux,windows,mac"/>
</project>
