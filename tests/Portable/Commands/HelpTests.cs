namespace ThermalBridge.Tests.Commands;

[TestClass]
public class HelpTests
{
    private const string Contract = "help caps info status core camera palette zoom brightness contrast detail denoise flip ffc autoffc temp spot range "
        + "reticle save defaults sync snap files send rm bind press config cancel list get set do trace raw bridge echo selftest";

    [TestMethod]
    public void HelpCoversEveryCommandOfTheContract()
    {
        var bench = new Bench();
        bench.Check("help", "ok");
        string all = bench.Host.Details;

        foreach (string name in Contract.Split(' '))
        {
            bench.Check("help " + name, "ok");
            Expect.StartsWith("  " + name, bench.Host.Details);
            Expect.Contains(bench.Host.Details, all);
        }
    }

    [TestMethod]
    public void SurplusArgumentsAreAnErrorForEveryCommandAndSendNothing()
    {
        var bench = new Bench("lgc6122");

        foreach (string name in Contract.Split(' '))
        {
            Expect.StartsWith("err ", bench.AskSilently(name + " w w w w w w"));
        }

        bench.Check("ffc now", "err syntax usage: ffc: run a flat-field correction");
    }

    [TestMethod]
    public void AMistypedNameGetsTheChoices()
    {
        var bench = new Bench("tm5x");

        Expect.Contains(" palette ", bench.Ask("palete black-hot"));
        bench.CheckStart("palette blak-hot", "err unknown palette has no blak-hot; choose from white-hot|black-hot|");
        bench.Check("flip x", "err unknown flip has no x; choose from none|h|v|hv");
        bench.Check("core tm5", "err unknown core has no tm5; choose from none|auto|tm5x|lgc6122|astir2|vdcmd-256|vdcmd-640|astir2-spi");
        Expect.Contains(" brightness ", bench.Ask("set brightnes 3"));
        Expect.Contains(" host-baud ", bench.Ask("config hostbaud"));
        Assert.AreEqual(0L, bench.CoreTraffic);
    }

    [TestMethod]
    public void HelpKnowsTheVendorsCommandsToo()
    {
        var bench = new Bench("tm5x");

        bench.Check("help mirror", "ok");

        Expect.StartsWith("  get/set mirror ", bench.Host.Details);
    }

    [TestMethod]
    public void CapsGivesRangesAndPaletteNames()
    {
        var bench = new Bench("lgc6122");

        bench.CheckStart("caps", "ok core=lgc6122 caps=palette,zoom,brightness,");

        Expect.Contains("  palette 0..1 white-hot=0|black-hot=1\n", bench.Host.Details);
        Expect.Contains("  zoom 1.0..4.0\n", bench.Host.Details);
        Expect.Contains("  sync off|output|external|adaptive hz(40..50)\n", bench.Host.Details);
    }

    [TestMethod]
    public void WithoutADeviceTheErrorSaysHowToChooseOne()
    {
        var bench = new Bench();

        bench.Check("palette", "err unsupported no core is selected; see 'help core'");
        bench.Check("snap", "err unsupported no camera is selected; see 'help camera'");
        bench.Check("core", "ok core=none");
        bench.CheckStart("info", "ok bridge=");
    }
}
