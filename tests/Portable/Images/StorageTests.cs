namespace ThermalBridge.Tests.Images;

[TestClass]
public class StorageTests
{
    [TestMethod]
    public void NumbersGoOnAfterARestartAndNothingIsOverwritten()
    {
        var bench = new Bench("none", true);
        bench.CheckStart("snap", "ok file=IMG_0001.JPG ");
        bench.Images.Put("IMG_0002.JPG", Ascii.Bytes("theirs"));
        bench.CheckStart("snap", "ok file=IMG_0003.JPG ");
        bench.Images.Put("IMG_9999.JPG", Ascii.Bytes("theirs"));

        bench.Restart();

        bench.CheckStart("snap", "ok file=IMG_10000.JPG ");
        Assert.AreEqual(6, bench.Images.Content("IMG_0002.JPG").Length);
    }

    [TestMethod]
    public void TheNumberOfARemovedImageIsNotUsedAgain()
    {
        var bench = new Bench("none", true);
        for (int number = 1; number <= 3; number++)
        {
            string name = "IMG_000" + number.ToString() + ".JPG";
            bench.CheckStart("snap", "ok file=" + name);
            bench.Check("rm " + name.ToLower(), "ok file=" + name);
            bench.Restart();
        }

        Assert.AreEqual("IMG_0003.NUM", bench.Images.Names);
        bench.CheckStart("files", "ok files=0 ");
    }

    [TestMethod]
    public void FilesListsImagesOnly()
    {
        var bench = new Bench();
        bench.Images.TotalBytes = 100;
        bench.Images.Put("IMG_0007.JPG", new byte[12]);
        bench.Images.Put("SNAP.TMP", new byte[3]);
        bench.Images.Put("A\r\nok .JPG", new byte[0]);

        bench.Check("files", "ok files=1 free=85");

        Assert.AreEqual("  IMG_0007.JPG bytes=12\n", bench.Host.Details);
    }

    [TestMethod]
    public void ANameCannotReachAnythingButAnImageInTheFolder()
    {
        var bench = new Bench();
        string[] names = { "../A.JPG", "..\\A.JPG", "/A.JPG", "I:A.JPG", "D/A.JPG", "SETTINGS.CFG", ".JPG", "*.JPG", new string('A', 40) + ".JPG" };
        foreach (string name in names)
        {
            bench.Images.Put(name, new byte[1]);
            bench.CheckStart("rm " + name, "err syntax give an image's name");
            bench.CheckStart("send " + name, "err syntax give an image's name");
        }

        Assert.AreEqual(0, bench.Images.Changes);
        bench.Check("rm A.JPG", "err storage no image A.JPG; see 'files'");
    }

    [TestMethod]
    public void SendGivesTheFileWithItsLengthAndCrc()
    {
        var bench = new Bench();
        bench.Images.Put("A.JPG", Ascii.Bytes("123456789"));

        bench.Check("send a.jpg", "ok file=A.JPG bytes=9 crc32=CBF43926");

        Assert.AreEqual("31 32 33 34 35 36 37 38 39", Hex.Drain(bench.Host.Data));
    }

    [TestMethod]
    public void AFileThatCannotBeReadIsAnError()
    {
        var bench = new Bench();
        bench.Images.Put("A.JPG", new byte[5000]);
        bench.Host.Type("send A.JPG\n");
        bench.RunFor(100);

        bench.Images.FailsReads = true;

        Assert.AreEqual("err storage cannot read from memory", bench.AwaitReply());
    }

    [TestMethod]
    public void AFullVolumeLeavesNoPartialImageAndHarmsNoEarlierOne()
    {
        var bench = new Bench("none", true);
        bench.Camera.ImageBytes = 7000;
        bench.Images.TotalBytes = 10_000;
        bench.CheckStart("snap", "ok ");
        byte[] first = bench.Images.Content("IMG_0001.JPG");

        bench.CheckStart("snap", "err storage cannot write to memory");

        Assert.AreEqual("IMG_0001.JPG", bench.Images.Names);
        Pictures.AssertSame(first, first.Length, bench.Images.Content("IMG_0001.JPG"));
        bench.RunFor(300);
        Assert.IsFalse(bench.Camera.IsStopped);
    }

    [TestMethod]
    public void APowerCutLeavesNoPartialImage()
    {
        // Creating, each byte, closing and renaming are a step each.
        foreach (int steps in new[] { 0, 1, 2, 2049, 4000, 7000, 7001, 7002 })
        {
            var bench = new Bench("none", true);
            bench.Camera.ImageBytes = 7000;
            bench.Images.Put("IMG_0001.JPG", Ascii.Bytes("earlier"));
            bench.Images.StepsUntilCut = steps;

            bench.CheckStart("snap", "err storage");
            bench.Restart();

            bench.CheckStart("files", "ok files=1 ");
            bench.CheckStart("snap", "ok file=IMG_0002.JPG bytes=7000 ");
            Assert.AreEqual("IMG_0001.JPG IMG_0002.JPG", bench.Images.Names);
        }
    }
}
