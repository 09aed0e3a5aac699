namespace ThermalBridge.Tests.Mavlink;

[TestClass]
public class HistoryTests
{
    [TestMethod]
    public void TheIndexGoesOnAfterARestart()
    {
        Vehicle vehicle = WithPictures(2).Restart().WithAutopilot();
        Assert.AreEqual(2, vehicle.Request(262).Int(18));
        Assert.AreEqual(Vehicle.Accepted, vehicle.Started().Ask(2000, 0, 0, 1));
        Assert.AreEqual("2:IMG_0003.JPG ", vehicle.Run(1000).TakePictures());
        Assert.AreEqual("0:IMG_0001.JPG ", AskAgain(vehicle, 2002, 0));
    }

    [TestMethod]
    public void ALostAnnouncementIsRepeatedAsItWas()
    {
        Vehicle vehicle = WithPictures(3);
        Heard[] pictures = vehicle.Take(263);
        for (int index = 0; index < pictures.Length; index++)
        {
            Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(512, 263, index));
            Assert.AreEqual(pictures[index].HexFrom(0), vehicle.Await(263).HexFrom(0));
            Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(2002, index));
            Assert.AreEqual(pictures[index].HexFrom(0), vehicle.Await(263).HexFrom(0));
        }

        Assert.AreEqual(Vehicle.Denied, vehicle.Ask(2002, 3));
        Assert.AreEqual(Vehicle.Denied, vehicle.Ask(512, 263, -2));
        Assert.AreEqual(Vehicle.Denied, vehicle.Ask(512, 263, 2, 1));
    }

    [TestMethod]
    public void RangesCanBeAskedFor()
    {
        Vehicle vehicle = WithPictures(3);
        Assert.AreEqual("0:IMG_0001.JPG 1:IMG_0002.JPG 2:IMG_0003.JPG ", AskAgain(vehicle, 512, 263, -1));
        Assert.AreEqual("1:IMG_0002.JPG 2:IMG_0003.JPG ", AskAgain(vehicle, 512, 263, 1, -1));
        Assert.AreEqual("0:IMG_0001.JPG 1:IMG_0002.JPG ", AskAgain(vehicle, 512, 263, 0, 1));
    }

    [TestMethod]
    public void AnOldPictureIsToldOfByNameIfItIsStillThere()
    {
        var vehicle = new Vehicle("none", true).WithAutopilot();
        vehicle.Bench.Images.Put("IMG_0002.TIF", new byte[5]);
        vehicle.Bench.Images.Put("IMG_0040.JPG", new byte[5]);
        Assert.AreEqual("1:IMG_0002.TIF ", AskAgain(vehicle.Started(), 2002, 1));
        Assert.AreEqual(Vehicle.Denied, vehicle.Ask(2002, 2));
        Assert.AreEqual("1:IMG_0002.TIF 39:IMG_0040.JPG ", AskAgain(vehicle, 512, 263, -1));
    }

    [TestMethod]
    public void AClientThatLeavesTheIndexOutIsLedToTheOlderCommand()
    {
        // MAVSDK leaves unused parameters at NaN, or at 0 beside ArduPilot, and sends 2002 only after a refusal.
        Vehicle vehicle = WithPictures(2);
        Assert.AreEqual(Vehicle.Denied, vehicle.Ask(512, 263, float.NaN));
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(512, 263, 0));
        Assert.AreEqual(Vehicle.Accepted, vehicle.Run(500).Ask(512, 263, 0, confirmation: 1));
        Assert.AreEqual(Vehicle.Denied, vehicle.Run(5000).Ask(512, 263, 0));
        Assert.AreEqual(Vehicle.Accepted, vehicle.Run(10_100).Ask(512, 263, 0));
    }

    private static Vehicle WithPictures(int count)
    {
        Vehicle vehicle = new Vehicle("none", true) { LatitudeE7 = 470_000_000 }.WithAutopilot().Started();
        vehicle.Ask(2000, 0, 1, count);
        return vehicle.Run(count * 1000);
    }

    private static string AskAgain(Vehicle vehicle, int command, int first, int second = 0, int third = 0)
    {
        vehicle.Take(263);
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(command, first, second, third));
        return vehicle.Run(300).TakePictures();
    }
}
