<?xml version="1.0" encoding="UTF-8"?>
<!-- Install Faceplate's own KAR first, which has the feature faceplate-tags. -->
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="faceplate-opcua-${project.version}">

  <feature name="faceplate-opcua" version="${project.version}" description="Tags over OPC UA">
    <feature version="${project.version}">faceplate-tags</feature>
    <bundle>mvn:org.faceplate/org.faceplate.opcua/${project.version}</bundle>
  </feature>
</features>
