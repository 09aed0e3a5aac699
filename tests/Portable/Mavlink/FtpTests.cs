using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Mavlink;

[TestClass]
public class FtpTests
{
    private const string Name = "IMG_0007.JPG";

    [TestMethod]
    public void EachClientsWayGetsTheSameDefinition()
    {
        Vehicle vehicle = new Vehicle().Started();
        vehicle.Send(Frames.OpenDefinition);
        Heard opened = vehicle.Await(110);
        Assert.AreEqual("00 FF BE 06 00 00 80 04 04", opened.HexFrom(0).Substring(0, 26));

        var client = new FtpClient(vehicle);
        byte[] file = client.Download("/camera.xml");
        string text = Ascii.Text(file, 0, file.Length);
        Assert.AreEqual(file.Length, opened.Int(15));
        Expect.Contains("<model>vdcmd-256</model>", text);
        Expect.Contains("<option name=\"black-hot\" value=\"1\" />\n        <option name=\"iron-red\" value=\"2\" />", text);
        Assert.AreEqual(text, Ascii.Text(client.Download("camera.xml", FtpClient.Read), 0, file.Length));
        client.Session = 3;
        Assert.AreEqual(text, Ascii.Text(client.Download("./camera.xml", FtpClient.Burst, 80), 0, file.Length));
        Assert.AreEqual(0, FtpClient.Error(client.Ask(FtpClient.Open, "camera.xml", size: 11)), "with its terminator");
    }

    [TestMethod]
    public void TheDefinitionIsServedWhileACoreHoldsTheLoop()
    {
        Vehicle vehicle = new Vehicle().Started();
        ((SimulatedVdcmd)vehicle.Core).NextDurationMs = 2000;
        vehicle.Send(vehicle.ParameterChange("FFC", 1));
        vehicle.SendLater(300, Hex.Parse(Frames.OpenDefinition));
        int startMs = vehicle.Bench.Clock.NowMs;
        Expect.Between(300, 500, vehicle.Await(110).AtMs - startMs, "the answer");
    }

    [TestMethod]
    public void APictureIsDownloadedWhileTheNextIsTaken()
    {
        var card = new MemoryCard();
        var vehicle = new Vehicle("none", true);
        vehicle.Bench.Board.Images = card;
        vehicle.WithAutopilot().Started().Ask(2000, 0, 0, 1);
        string name = vehicle.Await(263).Text(50);
        vehicle.Bench.Camera.ImageBytes = 30_000;
        vehicle.Ask(2000, 0, 0, 1);

        var client = new FtpClient(vehicle);
        Assert.AreEqual(Hex.Of(card.Content(name)), Hex.Of(client.Download(name)));
        Assert.AreEqual("FIMG_0001.JPG\t" + card.Content(name).Length.ToString() + "?", client.ListAll());
        Assert.AreEqual("", vehicle.TakePictures());
        Assert.AreEqual("IMG_0002.JPG", vehicle.Await(263).Text(50));
        Assert.AreEqual(30_000, card.Content("IMG_0002.JPG").Length);
    }

    [TestMethod]
    public void AVolumeWithOneOpenFileIsReadOnceThePictureIsStored()
    {
        var vehicle = new Vehicle("none", true);
        vehicle.Bench.Images.Put(Name, Ascii.Bytes("abc"));
        vehicle.Bench.Camera.ImageBytes = 15_000;
        vehicle.WithAutopilot().Started().Ask(2000, 0, 0, 1);
        Assert.AreEqual("61 62 63", Hex.Of(new FtpClient(vehicle.Run(500)).Download(Name)));
        Assert.AreEqual("7:IMG_0008.JPG ", vehicle.TakePictures());
    }

    [TestMethod]
    public void AFullCardIsCountedAndListedWithoutAskingForItsFolder()
    {
        var card = new MemoryCard();
        card.Fill(1, 400);
        var vehicle = new Vehicle("none", true);
        vehicle.Bench.Board.Images = card;
        vehicle.Ask(512, 262);
        Assert.AreEqual(400, vehicle.WithAutopilot().Run(8000).Request(262).Int(18));
        Assert.AreEqual("FIMG_0399.JPG\t1?FIMG_0400.JPG\t1?", new FtpClient(vehicle).ListAll(398));
    }

    [TestMethod]
    public void FilesOfAnyLengthEndWell()
    {
        foreach (int length in new[] { 0, 1, 239, 4 * 239, (4 * 239) + 1 })
        {
            Vehicle vehicle = WithFile(length);
            string expected = Hex.Of(vehicle.Bench.Images.Content(Name));
            Assert.AreEqual(expected, Hex.Of(new FtpClient(vehicle).Download("/img_0007.jpg")));
            Assert.AreEqual(expected, Hex.Of(new FtpClient(vehicle).Download(Name, FtpClient.Read)));
        }
    }

    [TestMethod]
    public void HolesAreFilledAndARepeatGetsTheSameReply()
    {
        var client = new FtpClient(WithFile(1000));
        client.Ask(FtpClient.Open, Name);
        Assert.AreEqual("84 85 86", client.Ask(FtpClient.Read, "", 900, 3).HexFrom(15));
        Assert.AreEqual(6, FtpClient.Error(client.Ask(FtpClient.Read, "", -1, 3)));
        foreach (int opcode in new[] { FtpClient.Read, FtpClient.Open, FtpClient.List, FtpClient.Terminate })
        {
            string path = opcode == FtpClient.Open ? Name : "/";
            Heard first = client.Ask(opcode, path);
            client.Sequence--;
            Assert.AreEqual(0, FtpClient.Error(first));
            Assert.AreEqual(first.HexFrom(0), client.Ask(opcode, path).HexFrom(0));
        }

        Assert.AreEqual(4, FtpClient.Error(client.Ask(FtpClient.Read, "", 0, 3)));
    }

    [TestMethod]
    public void TwoClientsDoNotDisturbEachOther()
    {
        Vehicle vehicle = WithFile(1000);
        var station = new FtpClient(vehicle);
        var companion = new FtpClient(vehicle, 191);
        station.Ask(FtpClient.Open, "camera.xml");
        companion.Ask(FtpClient.Reset);
        companion.Download(Name);
        Assert.AreEqual("3C 3F 78", station.Ask(FtpClient.Read, "", 0, 3).HexFrom(15));
        station.Session = 1;
        Assert.AreEqual(4, FtpClient.Error(station.Ask(FtpClient.Read, "", 0, 3)));
        station.Ask(FtpClient.Reset);
        station.Session = 0;
        Assert.AreEqual(4, FtpClient.Error(station.Ask(FtpClient.Read, "", 0, 3)));
    }

    [TestMethod]
    public void OnlyPicturesAreListedInPagesThatCountEntries()
    {
        var vehicle = new Vehicle("none");
        string expected = "";
        vehicle.Bench.Images.Put("NOTES.TXT", new byte[1]);
        vehicle.Bench.Images.Put("HOLIDAY.JPG", new byte[1]);
        for (int number = 10; number < 30; number++)
        {
            string name = "IMG_00" + number.ToString() + (number % 3 == 0 ? ".TIF" : ".JPG");
            vehicle.Bench.Images.Put(name, new byte[number]);
            expected += "F" + name + "\t" + number.ToString() + "?";
        }

        var client = new FtpClient(vehicle);
        Assert.AreEqual(expected, client.ListAll());
        Assert.AreEqual(expected.Substring(17 * 17), client.ListAll(17));
        Assert.AreEqual("", client.ListAll(20));
        Assert.AreEqual("", new FtpClient(new Vehicle("none")).ListAll());
        Assert.AreEqual(10, FtpClient.Error(client.Ask(FtpClient.List, "/DCIM")));
    }

    [TestMethod]
    public void TheChecksumStartsFromZeroAndIsNotInverted()
    {
        Vehicle vehicle = WithFile(1000);
        vehicle.Bench.Images.Put("IMG_0008.TIF", Ascii.Bytes("123456789"));
        var client = new FtpClient(vehicle);
        Assert.AreEqual(0x2DFD2D88, client.Ask(FtpClient.Checksum, "IMG_0008.TIF").Int(15));
        Assert.AreEqual(0x72E8ECC1, client.Ask(FtpClient.Checksum, Name).Int(15));
        Assert.AreEqual(10, FtpClient.Error(client.Ask(FtpClient.Checksum, "IMG_0009.JPG")));
    }

    [TestMethod]
    public void OtherPathsAndAllWritesAreRefused()
    {
        Vehicle vehicle = WithFile(10);
        string[] others = { "SNAP.TMP", "IMG_0009.NUM", "HOLIDAY.JPG", "IMG_00007.JPG" };
        foreach (string other in others)
        {
            vehicle.Bench.Images.Put(other, new byte[1]);
        }

        var client = new FtpClient(vehicle.Run(100));
        int changes = vehicle.Bench.Images.Changes;
        string paths = "SNAP.TMP|IMG_0009.NUM|HOLIDAY.JPG|IMG_00007.JPG|IMG_0007.TIF|IMG_0001.JPG||/|../" + Name + "|a/" + Name
            + "|camera.xml.xz|@PARAM/param.pck|" + new string('x', 239);
        foreach (string path in paths.Split('|'))
        {
            Assert.AreEqual(10, FtpClient.Error(client.Ask(FtpClient.Open, path)), path);
        }

        client.Ask(FtpClient.Open, Name);
        for (int opcode = 6; opcode <= 13; opcode++)
        {
            Assert.AreEqual(9, FtpClient.Error(client.Ask(opcode, Name)));
        }

        client.Sequence = 7;
        Assert.AreEqual(Frames.UnknownOpcode, client.Ask(16, "/").HexFrom(0));
        Assert.AreEqual(changes, vehicle.Bench.Images.Changes);
    }

    [TestMethod]
    public void ARequestToEverybodyIsAnsweredOnlyIfTheFileIsOurs()
    {
        Vehicle vehicle = WithFile(10);
        var client = new FtpClient(vehicle) { TargetComponent = 0 };
        vehicle.Send(client.Request(FtpClient.Open, "@PARAM/param.pck"));
        vehicle.Send(client.Request(FtpClient.Read, "", 0, 80));
        vehicle.Send(client.Request(FtpClient.List, "/"));
        Assert.AreEqual(0, vehicle.Run(200).Take(110).Length);
        Assert.AreEqual(10, client.Download(Name).Length);
    }

    [TestMethod]
    public void AStorageFaultOrNoStorageGivesANak()
    {
        Vehicle vehicle = WithFile(10);
        var client = new FtpClient(vehicle);
        client.Ask(FtpClient.Open, Name);
        vehicle.Bench.Images.FailsReads = true;
        Assert.AreEqual(1, FtpClient.Error(client.Ask(FtpClient.Burst, "", 0, 239)));

        var bare = new Vehicle("none");
        bare.Bench.Board.Images = null;
        Assert.AreEqual(10, FtpClient.Error(new FtpClient(bare).Ask(FtpClient.Open, Name)));
        Assert.AreEqual("", new FtpClient(bare).ListAll());
    }

    private static Vehicle WithFile(int length)
    {
        var content = new byte[length];
        for (int index = 0; index < length; index++)
        {
            content[index] = (byte)index;
        }

        var vehicle = new Vehicle("none");
        vehicle.Bench.Images.Put(Name, content);
        return vehicle;
    }
}
