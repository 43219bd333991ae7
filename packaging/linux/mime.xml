<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-cartero">
    <comment>HTTP request</comment>
    <sub-class-of type="text/plain"/>
    <icon name="dev.sello.Sello"/>
    <glob pattern="*.cartero"/>
  </mime-type>
</mime-info>
