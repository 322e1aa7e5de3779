<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-matchpoint">
    <comment>Matchpoint flowsheet</comment>
    <sub-class-of type="application/json"/>
    <icon name="matchpoint"/>
    <glob pattern="*.matchpoint"/>
  </mime-type>
</mime-info>
