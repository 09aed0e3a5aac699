namespace ThermalBridge.Tests.Docs.Wiring;

/// <summary>The wiring pictures are drawn from the pin table. THERMALBRIDGE_UPDATE_DOCS=1 redraws them.</summary>
[TestClass]
public class GeneratedPictures
{
    [TestMethod]
    public void EachPictureHasThePinsOfTheTable()
    {
        foreach (Circuit circuit in Circuits.All)
        {
            GeneratedFile.AssertCurrent(circuit.ImagePath, CircuitDrawing.Draw(circuit));
        }
    }

    [TestMethod]
    public void EachPictureIsOnItsPageAndNoneIsLeftOver()
    {
        foreach (Circuit circuit in Circuits.All)
        {
            Assert.Contains(circuit.ImagePath + ")", File.ReadAllText(Repository.PathOf(circuit.Page)), circuit.Name);
        }

        Assert.HasCount(Circuits.All.Count(), Directory.GetFiles(Repository.PathOf("docs/images"), "wiring-*"));
    }

    [TestMethod]
    [DataRow("Esp32DevKit", "Console RX", "16")]
    [DataRow("Esp32DevKit", "SD card MISO", "39")]
    [DataRow("Esp32S3DevKit", "Button 4", "7")]
    [DataRow("Esp32S3DevKit", "Frame chip select", "38")]
    [DataRow("Stm32F769Discovery", "I2C SCL", "PB8")]
    public void TheTableIsReadBySignal(string board, string signal, string pin) =>
        Assert.AreEqual(pin, PinTable.Of(board)[signal]);
}
