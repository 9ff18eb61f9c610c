<?xml version="1.0" encoding="UTF-8"?>
<!-- Copies the whole zip once for each platform, without the other platforms' native code for OR-Tools. -->
<project default="platforms">
  <macrodef name="platform">
    <attribute name="name"/>
    <attribute name="ortools" default="@{name}"/>
    <sequential>
      <delete file="${whole}-@{name}.zip"/>
      <zip destfile="${whole}-@{name}.zip" level="1">
        <zipfileset src="${whole}.zip"
                    excludes="*/lib/ortools-linux-* */lib/ortools-darwin-* */lib/ortools-win32-*"/>
        <zipfileset src="${whole}.zip" includes="*/lib/ortools-@{ortools}-*"/>
      </zip>
    </sequential>
  </macrodef>

  <target name="platforms">
    <platform name="linux-x86-64"/>
    <platform name="linux-aarch64"/>
    <platform name="macos-x86-64" ortools="darwin-x86-64"/>
    <platform name="macos-aarch64" ortools="darwin-aarch64"/>
    <platform name="windows-x86-64" ortools="win32-x86-64"/>
  </target>
</project>
