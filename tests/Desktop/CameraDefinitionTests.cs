using System.Security.Cryptography;
using System.Xml.Linq;
using ThermalBridge.Simulation;
using ThermalBridge.Tests.Mavlink;

namespace ThermalBridge.Tests;

/// <summary>The camera definition that FTP serves, read as a ground station reads it.</summary>
[TestClass]
public class CameraDefinitionTests
{
    private static IEnumerable<string> Cores => SimulatedRig.CoreNames().Append("none");

    [TestMethod]
    [DynamicData(nameof(Cores))]
    public void ItOffersWhatTheCoreTakesAndEachValueSentIsOnOffer(string core)
    {
        Vehicle vehicle = new Vehicle(core).Started();
        XElement root = XDocument.Load(new MemoryStream(Download(vehicle))).Root;
        Heard information = vehicle.Request(259);
        Dictionary<string, int[]> offers = root.Descendants("parameter").ToDictionary(NameOf, OfferedValues);

        XElement definition = root.Element("definition");
        Assert.AreEqual(
            (information.Short(28), information.Text(30), information.Text(62)),
            ((int)definition.Attribute("version"), (string)definition.Element("vendor"), (string)definition.Element("model")));
        ExpectOnOffer(vehicle, offers);
        foreach (XElement parameter in root.Descendants("parameter").Where(parameter => parameter.Attribute("control") == null))
        {
            int[] values = offers[NameOf(parameter)];
            Assert.Contains((int)parameter.Attribute("default"), values);
            foreach (int value in values.Where(value => values.Length < 20 || value % 50 == 0))
            {
                Assert.StartsWith("0 ", vehicle.Set(NameOf(parameter), value), $"{NameOf(parameter)} {value}");
            }

            Assert.StartsWith("1 ", vehicle.Set(NameOf(parameter), values.Max() + 1), NameOf(parameter));
        }

        vehicle.Core?.PowerOff();
        ExpectOnOffer(vehicle.Run(5000), offers);
    }

    [TestMethod]
    public void ThePalettesHaveTheCoresOwnNames()
    {
        Vehicle vehicle = new Vehicle("tm5x").Started();
        XElement palette = XDocument.Load(new MemoryStream(Download(vehicle))).Descendants("parameter").First();
        int value = (int)palette.Descendants("option").Single(option => NameOf(option) == "ice-fire").Attribute("value");

        vehicle.Set("PALETTE", value);
        vehicle.Send(vehicle.ParameterChange("CONSOLE", 1));
        vehicle.Bench.Host.Uart.Device = vehicle.Bench.Host;
        vehicle.Bench.AwaitEvent("! host console", 500);
        vehicle.Bench.Host.Strays = "";

        vehicle.Bench.Check("palette", "ok palette=ice-fire");
    }

    [TestMethod]
    public void TheFileInTheDocsIsTheOneServed()
    {
        string path = Repository.PathOf("docs/camera-definition.xml");
        byte[] served = Download(new Vehicle().Started());
        if (Environment.GetEnvironmentVariable("THERMALBRIDGE_UPDATE_DOCS") == "1")
        {
            File.WriteAllBytes(path, served);
        }

        CollectionAssert.AreEqual(served, File.ReadAllBytes(path), "Run this test with THERMALBRIDGE_UPDATE_DOCS=1.");
    }

    /// <summary>Clients never fetch a version again. If this fails, raise CameraDefinition.Version, and then these.</summary>
    [TestMethod]
    [DataRow("tm5x", 2, "86B1EABA")]
    [DataRow("lgc6122", 2, "F810811C")]
    [DataRow("astir2", 2, "0292CC0B")]
    [DataRow("astir2-spi", 2, "FA5342EF")]
    [DataRow("vdcmd-256", 2, "3A834440")]
    [DataRow("vdcmd-640", 2, "9D69673D")]
    public void AVersionAlwaysMeansTheSameFile(string core, int version, string hash)
    {
        Vehicle vehicle = new Vehicle(core).Started();

        byte[] digest = SHA256.HashData(Download(vehicle));

        Assert.AreEqual((version, hash), (vehicle.Request(259).Short(28), Convert.ToHexString(digest, 0, 4)));
    }

    private static byte[] Download(Vehicle vehicle) => new FtpClient(vehicle).Download("/camera.xml");

    private static string NameOf(XElement element) => (string)element.Attribute("name");

    private static int[] OfferedValues(XElement parameter) => parameter.Element("options") is XElement options
        ? [.. options.Elements().Select(option => (int)option.Attribute("value"))]
        : [.. Enumerable.Range(0, (int)parameter.Attribute("max") + 1).Skip((int)parameter.Attribute("min"))];

    private static void ExpectOnOffer(Vehicle vehicle, Dictionary<string, int[]> offers)
    {
        vehicle.Take(322);
        vehicle.Send(Frames.ListParameters);
        Heard[] values = vehicle.Run(3000).Take(322);
        CollectionAssert.AreEqual(offers.Keys.ToArray(), values.Select(value => value.Text(4)).ToArray());
        Assert.IsEmpty(values.Where(value => !offers[value.Text(4)].Contains(value[20])).Select(value => value.Text(4)));
    }
}
