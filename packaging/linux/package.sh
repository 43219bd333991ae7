# The Linux part of packaging/package, which sets $work, $out, $version, $jdk and $goal.

# Nothing loads AWT's native libraries, and they would tie the package to one distribution's libjpeg and the like.
for library in awt_xawt jawt fontmanager javajpeg lcms jsound splashscreen; do
  rm -f "$work/runtime/lib/lib$library.so"
done
application --type app-image --name sello --dest $work
image=$work/sello share=$work/sello/share id=dev.sello.Sello
# Sello's own launcher keeps the class-data archive and mends the locale, which jpackage's cannot.
install -m 755 packaging/bin/sello $image/bin/sello
rm -f $image/lib/libapplauncher.so $image/lib/sello.png
if is_25 "$jdk"; then
  # The launcher asks for compact object headers where the runtime has this archive for them.
  $image/lib/runtime/bin/java -Xshare:dump -XX:+UseSerialGC -XX:+UseCompactObjectHeaders >/dev/null
  # A cache fits wherever the jar keeps its time stamp, and dpkg lowers any that is later than SOURCE_DATE_EPOCH.
  [ -z "${SOURCE_DATE_EPOCH:-}" ] || touch -d "@$SOURCE_DATE_EPOCH" $image/lib/app/sello.jar
  packaging/linux/train $image
fi

install -Dm 644 packaging/linux/$id.desktop $share/applications/$id.desktop
install -Dm 644 packaging/linux/$id.metainfo.xml $share/metainfo/$id.metainfo.xml
install -Dm 644 packaging/linux/mime.xml $share/mime/packages/$id.xml
install -Dm 644 packaging/icon.svg $share/icons/hicolor/scalable/apps/$id.svg
mkdir -p $share/man/man1 $share/bash-completion/completions $share/doc/sello
java -cp $work/app/sello.jar dev.sello.cli.ShellDocs $share/man/man1/sello.1 $share/bash-completion/completions/sello
gzip -9n $share/man/man1/sello.1
cat LICENSE packaging/licenses/README.txt >$share/doc/sello/copyright
[ "$goal" != --unpacked ] || exit 0
tar -C $work --owner=0 --group=0 -czf "$out/sello-$version-linux-$(uname -m).tar.gz" sello

DPKG_DEB_COMPRESSOR_TYPE=none describe --type deb --name sello --app-image $image --dest $work \
  --linux-app-category devel --linux-deb-maintainer "${DEBEMAIL:-sello@localhost}" \
  --linux-package-deps 'libgtk-3-0 | libgtk-3-0t64, libxtst6'

# jpackage installs under /opt alone, and registers with the desktop from scripts that fail on a server.
# Files that dpkg owns under /usr need no script, and go when the package does.
deb=$(basename $work/sello_*.deb)
dpkg-deb --raw-extract "$work/$deb" $work/deb
rm -f $work/deb/DEBIAN/p*
rm -rf $work/deb/opt/sello/share
# jpackage's copy has a new time stamp.
touch -r $image/lib/app/sello.jar $work/deb/opt/sello/lib/app/sello.jar
mkdir -p $work/deb/usr/bin
cp -R $share $work/deb/usr/share
ln -s /opt/sello/bin/sello $work/deb/usr/bin/sello
dpkg-deb --root-owner-group -Zgzip -z6 --build $work/deb "$out/$deb" >/dev/null
