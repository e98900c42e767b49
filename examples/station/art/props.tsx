<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="props" tilewidth="32" tileheight="48" tilecount="24" columns="8" objectalignment="bottom">
 <image source="props.png" width="256" height="144"/>
 <tile id="0">
  <properties>
   <property name="type" value="wall"/>
  </properties>
 </tile>
 <tile id="1">
  <properties>
   <property name="type" value="wall"/>
  </properties>
 </tile>
 <tile id="2">
  <properties>
   <property name="type" value="wall"/>
  </properties>
 </tile>
 <tile id="3">
  <properties>
   <property name="type" value="wall"/>
  </properties>
 </tile>
 <tile id="4">
  <properties>
   <property name="type" value="wall"/>
  </properties>
 </tile>
 <tile id="5">
  <properties>
   <property name="type" value="wall"/>
  </properties>
 </tile>
 <tile id="6">
  <properties>
   <property name="type" value="wall"/>
  </properties>
 </tile>
 <tile id="7">
  <properties>
   <property name="type" value="wall"/>
  </properties>
 </tile>
 <tile id="8">
  <properties>
   <property name="type" value="wall"/>
  </properties>
 </tile>
 <tile id="9">
  <properties>
   <property name="type" value="wall"/>
  </properties>
  <animation>
   <frame tileid="9" duration="260"/>
   <frame tileid="10" duration="260"/>
   <frame tileid="11" duration="260"/>
  </animation>
 </tile>
 <tile id="12">
  <properties>
   <property name="type" value="wall"/>
  </properties>
  <animation>
   <frame tileid="12" duration="260"/>
   <frame tileid="13" duration="260"/>
   <frame tileid="14" duration="260"/>
   <frame tileid="15" duration="260"/>
  </animation>
 </tile>
 <tile id="16">
  <properties>
   <property name="type" value="wall"/>
  </properties>
  <animation>
   <frame tileid="16" duration="260"/>
   <frame tileid="17" duration="260"/>
   <frame tileid="18" duration="260"/>
  </animation>
 </tile>
</tileset>
