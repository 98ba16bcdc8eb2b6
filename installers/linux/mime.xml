<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-bimi-inspector-case">
    <comment>BIMI Inspector case file</comment>
    <sub-class-of type="application/zip"/>
    <icon name="bimi-inspector"/>
    <glob pattern="*.bimicase"/>
  </mime-type>
</mime-info>
