<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="machines" tilewidth="80" tileheight="80" tilecount="5" columns="5" objectalignment="bottom">
 <image source="machines.png" width="400" height="80"/>
 <tile id="1">
  <animation>
   <frame tileid="1" duration="260"/>
   <frame tileid="2" duration="260"/>
   <frame tileid="3" duration="260"/>
   <frame tileid="4" duration="260"/>
  </animation>
 </tile>
</tileset>
