using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Cores;

[TestClass]
public class SelfTestTests
{
    [TestMethod]
    public void EveryCorePassesAndIsLeftAsItWas()
    {
        foreach (string core in SimulatedRig.CoreNames())
        {
            var bench = new Bench(core);
            bench.Ask("set brightness 33");
            bench.Ask("zoom 2");
            bench.CheckStart("config", "ok");
            string settings = bench.Host.Details;
            int hash = bench.Core.SettingsHash;

            bench.CheckStart("selftest", "ok passed=");

            Expect.Contains("\n> ", bench.Host.Details);
            Expect.Contains("\n< ", bench.Host.Details);
            Assert.AreEqual(hash, bench.Core.SettingsHash, core);
            Assert.AreEqual(0, bench.Core.FlashWrites + bench.Core.Violations, core);
            bench.Check("trace", "ok trace=off");
            bench.CheckStart("config", "ok");
            Assert.AreEqual(settings, bench.Host.Details);
            bench.Core.PowerOff();
            bench.Core.PowerOn();
            bench.AwaitEvent("! core restored", 15000);
            Assert.AreEqual(hash, bench.Core.SettingsHash, "its values are not replayed on " + core);
        }
    }

    [TestMethod]
    public void TheReportPutsTheBytesUnderTheirRuling()
    {
        var bench = new Bench("tm5x");

        bench.Check("selftest", "ok passed=6 skipped=0");

        Expect.Contains("  get ready # sent as 7C 14, answered as 7D 06\n> F0 05 36 7C 14 00 00 C6 FF\n< F0 05 36 7D 06 03 01 BD FF\n  ok ready=1\n", bench.Host.Details);
        Expect.Contains("< F0 05 36 78 02 03 4C FF FF\n", bench.Host.Details);
    }

    [TestMethod]
    public void WhatCannotBePutBackIsNotChanged()
    {
        var bench = new Bench("lgc6122");

        bench.Check("selftest", "ok passed=6 skipped=1");

        Expect.Lacks("> AA 0C 01 40", bench.Host.Details);
    }

    [TestMethod]
    public void ACoreThatIgnoresAWriteFails()
    {
        var bench = new Bench("astir2");
        ((SimulatedAstir2)bench.Core).IgnoresWrites = true;

        bench.Check("selftest", "err device 3 of 5 checks failed; see the report above");

        Expect.Contains("  err device astir2 failed at palette", bench.Host.Details);
    }

    [TestMethod]
    public void ASilentCoreIsOneTimeout()
    {
        var bench = new Bench("vdcmd-256");
        bench.Core.PowerOff();

        bench.CheckStart("selftest", "err timeout no answer from vdcmd-256");
    }
}
