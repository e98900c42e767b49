<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="deck" tilewidth="16" tileheight="16" tilecount="128" columns="16">
 <image source="deck.png" width="256" height="128"/>
 <tile id="76">
  <properties>
   <property name="ground" value="coolant"/>
   <property name="harmful" type="int" value="4"/>
   <property name="speed" type="float" value="0.7"/>
  </properties>
  <animation>
   <frame tileid="76" duration="260"/>
   <frame tileid="77" duration="260"/>
   <frame tileid="78" duration="260"/>
   <frame tileid="79" duration="260"/>
  </animation>
 </tile>
 <tile id="88">
  <animation>
   <frame tileid="88" duration="260"/>
   <frame tileid="89" duration="260"/>
   <frame tileid="90" duration="260"/>
  </animation>
 </tile>
 <tile id="92">
  <animation>
   <frame tileid="92" duration="260"/>
   <frame tileid="93" duration="260"/>
  </animation>
 </tile>
</tileset>
