using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.Tests.Settings;

[TestClass]
public class SettingsFileTests
{
    [TestMethod]
    public void APowerCutAtEveryStepOfASaveLeavesTheOldSettingsOrTheNew()
    {
        var rig = new Store();
        rig.Save(11, -1);
        byte[] old = rig.Volume.Content("SETTINGS.CFG");
        int steps = 0;
        bool isSaved = false;
        for (; !isSaved; steps++)
        {
            rig.Reset(old);
            rig.Volume.CutEmptiesOpenFile = steps % 2 == 0;

            isSaved = rig.Save(22, steps);

            int loaded = rig.Load();
            Expect.That(loaded == 22 || (loaded == 11 && !isSaved), "after " + steps.ToString() + " steps: " + loaded.ToString());
        }

        // Each byte, then creating, closing, deleting and renaming.
        Assert.AreEqual(old.Length + 4, steps - 1);
    }

    [TestMethod]
    public void ASecondCutCannotTakeTheOnlyCopy()
    {
        var rig = new Store();
        rig.Save(11, -1);
        byte[] old = rig.Volume.Content("SETTINGS.CFG");
        foreach (int firstCut in new[] { old.Length + 2, old.Length + 3 })
        {
            for (int secondCut = 0; secondCut < 8; secondCut++)
            {
                rig.Reset(old);
                rig.Save(22, firstCut);
                Assert.AreEqual(22, rig.Load());

                rig.Save(33, secondCut);

                Assert.AreEqual(22, rig.Load());
            }
        }
    }

    [TestMethod]
    public void AFullVolumeKeepsTheOldSettings()
    {
        var bench = new Bench();
        bench.Check("config interval 11", "ok interval=11");
        bench.Check("config save", "ok");
        bench.Settings.TotalBytes -= bench.Settings.FreeBytes - 100;

        bench.Check("config interval 22", "ok interval=22");
        bench.CheckStart("config save", "err storage cannot write settings to memory");

        bench.Restart();
        bench.Check("config interval", "ok interval=11");
        Assert.AreEqual("SETTINGS.CFG", bench.Settings.Names);
    }

    [TestMethod]
    public void DamagedSettingsGiveTheDefaultsAndAnEvent()
    {
        var bench = new Bench();
        bench.Check("config interval 11", "ok interval=11");
        bench.Check("config save", "ok");
        byte[] file = bench.Settings.Content("SETTINGS.CFG");
        file[file.Length / 2] ^= 1;
        bench.Settings.Put("SETTINGS.CFG", file);

        bench.Restart();

        bench.Check("config interval", "ok interval=0");
        Assert.AreEqual("! settings damaged using=defaults\n", bench.Host.Events);
    }

    /// <summary>The CRCs here were computed with Python's zlib.</summary>
    [TestMethod]
    public void ALaterFormatIsLeftAloneAndAnUnknownKeyCostsOnlyItself()
    {
        var bench = new Bench();
        bench.Settings.Put("SETTINGS.CFG", Ascii.Bytes("thermalbridge-settings 2\ninterval 7\ncrc32 B6ABB024\n"));
        bench.Check("config interval", "ok interval=0");
        Assert.AreEqual("! settings too-new using=defaults\n", bench.Host.TakeEvents());

        bench.Settings.Put("SETTINGS.CFG", Ascii.Bytes("thermalbridge-settings 1\nlaser on\ninterval 7\ncrc32 DF0D3C41\n"));
        bench.Restart();
        bench.Check("config interval", "ok interval=7");
        Expect.StartsWith("! startup err unknown config has no laser;", bench.Host.Events);
    }

    /// <summary>The file alone, without the loop, since a thousand saves are tried.</summary>
    private sealed class Store
    {
        private const int Lines = 60;

        private readonly Words _words = new();
        private readonly SettingsFile _file;

        public Store() => _file = new SettingsFile(Volume);

        public MemoryVolume Volume { get; } = new();

        public void Reset(byte[] content)
        {
            Volume.Delete(Ascii.Bytes("SETTINGS.NEW"), 12);
            Volume.Put("SETTINGS.CFG", content);
        }

        /// <summary>Saves a file of the usual length, with the same mark on each line.</summary>
        public bool Save(int mark, int stepsUntilCut)
        {
            Volume.StepsUntilCut = stepsUntilCut;
            bool isSaved = _file.BeginSave();
            for (int line = 0; isSaved && line < Lines; line++)
            {
                _file.BeginLine().Add("brightness ").AddNumber(mark);
                _file.EndLine();
            }

            isSaved = isSaved && _file.Commit();
            Volume.RestorePower();
            return isSaved;
        }

        public int Load()
        {
            Assert.AreEqual((int)LoadResult.Sound, (int)_file.BeginLoad(_words));
            int mark = 0;
            for (int line = 0; line < Lines; line++)
            {
                Assert.IsTrue(_file.ReadLine(_words));
                Assert.IsTrue(_words.TryNumber(1, false, out int value) && (line == 0 || value == mark));
                mark = value;
            }

            Assert.IsFalse(_file.ReadLine(_words));
            Assert.AreEqual((int)LoadResult.Sound, (int)_file.EndLoad());
            return mark;
        }
    }
}
