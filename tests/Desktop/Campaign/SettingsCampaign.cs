using System.Text;
using CsCheck;

namespace ThermalBridge.Tests.Campaign;

[TestClass]
public class SettingsCampaign
{
    private static readonly byte[] Version1 = File.ReadAllBytes(Repository.PathOf("tests/Desktop/Fixtures/settings-v1.cfg"));

    private static readonly Gen<byte[]> Changed = Gen.Select(Gen.Int[0, Version1.Length], Gen.Frequency<int>((3, Gen.Int[0, 8]), (1, Gen.Const(9999))), Gen.Byte.Array[0, 8])
        .Select((at, removed, inserted) => (byte[])[.. Version1[..at], .. inserted, .. Version1[Math.Min(at + removed, Version1.Length)..]]);

    [TestMethod]
    public void AFileChangedOrCutAnywhereGivesTheDefaultsAndAnEvent() =>
        Campaign.Check(Gen.OneOf(Changed, Gen.Byte.Array[0, 2000]).Where(file => !file.SequenceEqual(Version1)), 1000, file =>
        {
            var bench = new Bench();
            bench.Settings.Put("SETTINGS.CFG", file);

            bench.Check("config palette", "ok palette=keep");

            Assert.AreEqual("! settings damaged using=defaults\n", bench.Host.Events);
            bench.Check("config save", "ok");
        });

    [TestMethod]
    public void AnyContentWithAValidCrcLeavesAWorkingBridgeWhoseSettingsSaveAndLoad() =>
        Campaign.Check(Changed.Where(file => file.Length > 15), 500, file =>
        {
            byte[] content = file[..^15];
            var bench = new Bench("lgc6122", true);
            bench.Settings.Put("SETTINGS.CFG", [.. content, .. Encoding.ASCII.GetBytes($"crc32 {System.IO.Hashing.Crc32.HashToUInt32(content):X8}\n")]);
            bench.Overrides = "host console\nhost-baud 115200";

            bench.CheckStart("config", "ok keys=");
            string settings = bench.Host.Details;
            bench.Check("config save", "ok");
            bench.RunFor(3000);
            Campaign.AssertNoException(bench);
            bench.Restart();
            bench.Host.Events = "";

            bench.CheckStart("config", "ok keys=");
            Assert.AreEqual(settings, bench.Host.Details);
            Expect.Lacks("! settings", bench.Host.Events);
        });
}
