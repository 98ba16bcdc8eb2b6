# Sourced by installers/build on macOS. It leaves the package's path in $result.

set -- --type "$type" --name "$title" --icon icons/$name.icns --dest $out --mac-package-identifier org.bimiinspector

if [ "$type" = app-image ]; then
    result=$out/$title.app
else
    result=$out/$title-$version.dmg
fi
rm -rf "$result"
package_program "$@"
