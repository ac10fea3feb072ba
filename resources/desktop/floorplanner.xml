<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-floorplanner">
    <comment>Floorplanner project</comment>
    <sub-class-of type="application/json"/>
    <icon name="floorplanner"/>
    <glob pattern="*.floorplan"/>
  </mime-type>
</mime-info>
