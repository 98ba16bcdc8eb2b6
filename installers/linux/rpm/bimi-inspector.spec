# jpackage fills in the names that start with APPLICATION. installers/linux/package.sh sets SHARED_FILES.
Name: APPLICATION_PACKAGE
Version: APPLICATION_VERSION
Release: APPLICATION_RELEASE
Summary: APPLICATION_DESCRIPTION
License: APPLICATION_LICENSE_TYPE
Vendor: APPLICATION_VENDOR

# Libraries go by their file names, which are the same in every distribution.
AutoReqProv: no
Requires: libgtk-3.so.0()(64bit), libXtst.so.6()(64bit), libXxf86vm.so.1()(64bit), libGL.so.1()(64bit)
Requires: libfontconfig.so.1()(64bit), libfreetype.so.6()(64bit), libharfbuzz.so.0()(64bit), liblcms2.so.2()(64bit)

%global __os_install_post %{nil}
%global _build_id_links none

%description
APPLICATION_DESCRIPTION

%install
mkdir -p "%{buildroot}/opt"
cp -RP "%{_sourcedir}/opt/%{name}" "%{buildroot}/opt"
cp -RP "$SHARED_FILES/usr" "%{buildroot}"

%files
/opt/%{name}
%ghost %attr(0444, root, root) /opt/%{name}/lib/command-line.jsa
%ghost %attr(0644, root, root) /opt/%{name}/lib/command-line.jsa.for
/usr/bin/%{name}
/usr/share/applications/%{name}.desktop
/usr/share/bash-completion/completions/%{name}
/usr/share/icons/hicolor/*/apps/%{name}.*
/usr/share/mime/packages/%{name}.xml

%posttrans
/opt/%{name}/bin/%{name} --archive-classes
