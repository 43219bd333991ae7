<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>dev.sello.Sello</id>
  <name>Sello</name>
  <summary>HTTP client for requests kept in git</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      Sello sends API requests that live in git beside your code, one TOML file each. It shows responses of any size,
      keeps secrets out of files and off the screen, and runs the same requests from a terminal and in CI.
    </p>
  </description>
  <launchable type="desktop-id">dev.sello.Sello.desktop</launchable>
  <provides>
    <binary>sello</binary>
    <mediatype>application/x-cartero</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
