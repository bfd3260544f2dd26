<!-- For QGIS's plugin directory, which takes 25 MB and no binaries. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>small</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>cladeatlas</baseDirectory>
  <componentDescriptors>
    <componentDescriptor>python.xml</componentDescriptor>
  </componentDescriptors>
  <files>
    <file>
      <source>../LICENSE</source>
    </file>
  </files>
</assembly>
