# Shared by the scripts in this folder, which set $root first.

say() { printf '%s\n' "$*" >&2; }

need_tools() {
  for tool in "$@"; do
    if ! command -v "$tool" >/dev/null 2>&1; then
      say "cosetta: $tool is not installed. Cosetta needs JDK 17 or later, and Maven."
      exit 2
    fi
  done
}

# Installs the Debian packages that are missing where it may, and otherwise prints the command.
need_packages() {
  [ "$(uname)" = Linux ] || return 0
  if ! command -v dpkg-query >/dev/null 2>&1; then
    if ! /sbin/ldconfig -p 2>/dev/null | grep -q libgtk-3; then
      say "cosetta: install your system's packages for: $*"
      say "  On Fedora: sudo dnf install gtk3 libXtst mesa-libGL mesa-dri-drivers dejavu-sans-fonts xorg-x11-server-Xvfb"
    fi
    return 0
  fi
  installed=$(dpkg-query -W -f '${db:Status-Abbrev} ${Package}\n' | sed -n 's/^ii *//p' | sed 's/t64$//')
  missing=
  for package in "$@"; do
    printf '%s\n' "$installed" | grep -qx -- "$package" || missing="$missing $package"
  done
  [ -n "$missing" ] || return 0
  if [ "$(id -u)" = 0 ]; then as_root=; elif sudo -n true 2>/dev/null; then as_root="sudo -n"; else as_root=no; fi
  if [ "$as_root" != no ]; then
    say "Installing$missing"
    $as_root apt-get update -qq >&2 || true
    # shellcheck disable=SC2086
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >&2 && return 0
  fi
  say "cosetta: some system packages are missing. Install them with:"
  say "  sudo apt-get install$missing"
  exit 2
}

window_packages="libgtk-3-0 libxtst6 libgl1 libgl1-mesa-dri libglx-mesa0 fonts-dejavu-core"

# The window wants short pauses, and its background threads to give way to drawing. Java warns that
# raising a priority needs rights, though these only lower one.
window_options=-XX:+UseG1GC
if [ "$(uname)" = Linux ]; then
  window_options="$window_options -XX:-PrintWarnings -XX:ThreadPriorityPolicy=1 -XX:JavaPriority1_To_OSPriority=10"
fi

# Runs a command on the display, or on a virtual one where there is none.
with_display() {
  # shellcheck disable=SC2086
  if [ "$(uname)" = Linux ] && [ -z "${DISPLAY:-}" ]; then
    need_packages $window_packages xvfb xauth
    xvfb-run -a -s "-screen 0 1600x1000x24" "$@"
  else
    need_packages $window_packages
    "$@"
  fi
}

build="$root/target/launcher"
class_path="$build/cosetta.jar:$build/lib/*"

is_built() {
  [ -f "$build/built" ] &&
    [ -z "$(find "$root/pom.xml" "$root/src/main" "$root/puzzles" "$root/assets" "$root/docs" "$root/README.md" -newer "$build/built" | head -n 1)" ]
}

# Archives the classes that a command or the window loads, which shortens their start.
archive_classes() {
  for command in "order" "order --json" "show --scramble R --json"; do
    # shellcheck disable=SC2086
    java -XX:DumpLoadedClassList="$build/loaded.txt" -cp "$class_path" cosetta.Main $command
    sed 's/ id: .*//' "$build/loaded.txt" >>"$build/seen.txt"
  done
  dump_archive commands
  for library in "$build/cosetta.jar" "$build"/lib/jackson*.jar "$build"/lib/javafx*.jar "$build"/lib/ikonli*.jar; do
    jar tf "$library"
  done | sed -n 's/\.class$//p' | grep -v -e module-info -e META-INF >>"$build/seen.txt"
  dump_archive window
}

dump_archive() {
  awk '!seen[$0]++' "$build/seen.txt" >"$build/classes.txt"
  java -Xshare:dump -XX:SharedClassListFile="$build/classes.txt" -XX:SharedArchiveFile="$build/$1.jsa" -cp "$class_path"
}

# One process builds at a time.
build_if_stale() {
  is_built && return 0
  need_tools mvn
  mkdir -p "$root/target"
  (
    if command -v flock >/dev/null 2>&1; then flock 9; fi
    is_built && exit 0
    say "Building Cosetta…"
    touch "$root/target/building"
    rm -rf "$build"
    mvn -B -q -Dstyle.color=never -f "$root/pom.xml" -Dlauncher package </dev/null >&2 || exit 2
    archive_classes </dev/null >/dev/null 2>&1 || true
    mv "$root/target/building" "$build/built"
  ) 9>"$root/target/build.lock" || exit 2
}
