# Sourced by installers/build on Windows. It leaves the package's path in $result.

# Two launchers: "BIMI Inspector.exe" opens no console, and bimi-inspector.exe is the command line.
set -- --type "$type" --name "$title" --icon icons/$name.ico --dest $out \
    --add-launcher $name=installers/windows/console.properties

if [ "$type" = app-image ]; then
    result=$out/$title
else
    result=$out/$title-$version.msi
    # The upgrade id must never change: by it, a new version replaces an old one.
    set -- "$@" --win-menu --win-menu-group "$title" --win-dir-chooser \
        --win-upgrade-uuid 7c1f5b0e-3d52-4a86-9e47-b2a90c6d18f3 \
        --file-associations installers/windows/eml.properties \
        --file-associations installers/windows/bimicase.properties
fi
rm -rf "$result"
package_program "$@"
