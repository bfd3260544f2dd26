"""The plugin's decisions for systems on which these tests do not run. They need no QGIS."""
import fnmatch
import sys
import tempfile
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[2] / "main" / "python"))
from cladeatlas import installation, java  # noqa: E402

# As QGIS's launcher leaves it, with no Java on the PATH.
WINDOWS = {"PATH": r"C:\OSGeo4W\bin;C:\WINDOWS\system32", "PROGRAMFILES": r"C:\Program Files",
           "LOCALAPPDATA": r"C:\Users\李 [lab]\AppData\Local", "USERPROFILE": r"C:\Users\李 [lab]"}
MAC = {"PATH": "/usr/bin:/bin", "HOME": "/Users/zoë"}


def found(platform, environment, files, given=""):
    return [file for pattern in java.places(platform, environment, given) for file in files
            if fnmatch.fnmatchcase(file, pattern)]


class Places(unittest.TestCase):
    def test_the_usual_installers_on_windows(self):
        for home in (r"C:\Program Files\Eclipse Adoptium\jre-21.0.4.7-hotspot", r"C:\Program Files\Java\jdk-17",
                     r"C:\Program Files\Microsoft\jdk-21.0.4.7-hotspot", r"C:\Program Files\Zulu\zulu-17",
                     r"C:\Users\李 [lab]\AppData\Local\Programs\Eclipse Adoptium\jdk-25"):
            self.assertTrue(found("win32", WINDOWS, [home + r"\bin\java.exe"]), home)

    def test_java_home_comes_first_even_in_quotes_and_then_the_path(self):
        files = [r"D:\my jdk\bin\java.exe", r"C:\OSGeo4W\bin\java.exe", r"C:\Program Files\Java\jdk-17\bin\java.exe"]
        self.assertEqual(found("win32", {**WINDOWS, "JAVA_HOME": r'"D:\my jdk\"'}, files[::-1]), files)

    def test_the_usual_installers_on_macos_but_not_apples_stub(self):
        files = ["/Library/Java/JavaVirtualMachines/temurin-21.jre/Contents/Home/bin/java",
                 "/Users/zoë/Library/Java/JavaVirtualMachines/corretto-17/Contents/Home/bin/java",
                 "/opt/homebrew/opt/openjdk@17/bin/java"]
        self.assertEqual(found("darwin", MAC, ["/usr/bin/java", *files]), files)

    def test_what_is_given_is_a_program_or_a_home_and_nothing_else_is_tried(self):
        files = [r"D:\jdk\bin\java.exe", r"C:\Program Files\Java\jdk-17\bin\java.exe"]
        for given in (r"D:\jdk", r"D:\jdk\bin\java", files[0]):
            self.assertEqual(found("win32", WINDOWS, files, given), files[:1])
        self.assertEqual(found("linux", MAC, ["/bin/java"], "java"), ["/bin/java"])


class Choice(unittest.TestCase):
    BUILDS = {"old": 'java version "1.8.0_421"', "broken": "", "new": 'Picked up X\nopenjdk version "25" 2025-09-16'}

    def test_old_and_broken_ones_are_passed_over(self):
        self.assertEqual(java.choose(self.BUILDS, self.BUILDS.get, "win32").program, "new")

    def test_the_message_says_what_to_install(self):
        with self.assertRaisesRegex(java.NoJava, r"old is Java 8, which is too old\. Install Java 17.*\.msi"):
            java.choose(["old", "broken"], self.BUILDS.get, "win32")
        with self.assertRaisesRegex(java.NoJava, r"Java was not found\. Install Java 17.*\.pkg"):
            java.choose([], self.BUILDS.get, "darwin")

    def test_a_crash_in_an_old_runtime_is_explained(self):
        self.assertIn("Install", java.failure("# EXCEPTION_ACCESS_VIOLATION\n# C  [MSVCP140.dll+0x1]", 1))
        self.assertEqual(java.failure("tree.nwk: it is empty.", 2), "tree.nwk: it is empty.")

    def test_only_a_plain_locale_on_linux_is_replaced(self):
        self.assertEqual(java.locale_for("linux", "C"), {"LC_ALL": "C.UTF-8"})
        for platform, current in (("linux", "de_DE.UTF-8"), ("darwin", "C"), ("win32", "C")):
            self.assertEqual(java.locale_for(platform, current), {})


class TheProgram(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.user = Path(scratch.name).resolve() / "zoë [lab]"

    def install(self, folder):
        for file in ("bin/cladeatlas", "bin/java.options", "lib/cladeatlas-plugin-1.jar"):
            (self.user / folder / file).parent.mkdir(parents=True, exist_ok=True)
            (self.user / folder / file).touch()
        return self.user / folder

    def test_the_chosen_one_then_the_variable_the_path_and_the_usual_folders(self):
        chosen, named, linked, usual = map(self.install, ("a", "b", "c", "cladeatlas-1"))
        (self.user / "cladeatlas").symlink_to(linked / "bin" / "cladeatlas")
        environment = {"CLADEATLAS_HOME": str(named), "PATH": str(self.user), "HOME": str(self.user)}
        self.assertEqual(installation.find("linux", environment, str(chosen)), chosen)
        for home, variable in ((named, "CLADEATLAS_HOME"), (linked, "PATH"), (usual, "HOME")):
            self.assertEqual(installation.find("linux", environment, str(self.user / "gone")), home)
            del environment[variable]

    def test_a_folder_near_the_program_will_do_and_no_other(self):
        home, built = self.install("tools/cladeatlas-1"), self.install("source/target/app")
        for place in (home, home / "bin", home / "lib", home.parent):
            self.assertEqual(installation.home_at(str(place)), home)
        self.assertEqual(installation.home_at(str(self.user / "source")), built)
        self.assertIsNone(installation.home_at(str(self.user)))
        (home / "lib" / "cladeatlas-plugin-1.jar").unlink()
        self.assertIsNone(installation.home_at(str(home)))

    def test_the_usual_folders_on_windows_but_not_downloads(self):
        def is_tried(folder):
            return any(fnmatch.fnmatchcase(folder, each) for each in installation.places("win32", WINDOWS, ""))

        self.assertTrue(is_tried(r"C:\Users\李 [lab]\cladeatlas-1") and is_tried(r"C:\Program Files\cladeatlas"))
        self.assertFalse(is_tried(r"C:\Users\李 [lab]\Downloads\cladeatlas-1"))


if __name__ == "__main__":
    unittest.main()
