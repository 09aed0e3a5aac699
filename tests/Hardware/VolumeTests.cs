using System.Text;

namespace ThermalBridge.HardwareTests;

[TestClass]
public class VolumeTests : BoardTest
{
    // Longer than the names that they hold, as the app's buffers are.
    private static readonly byte[] First = "A.JPG???"u8.ToArray();
    private static readonly byte[] Second = "B.JPG???"u8.ToArray();

    [TestMethod]
    [DataRow(Esp32, true, @"D:\IMAGES")]
    [DataRow(Esp32, false, @"I:\images")]
    [DataRow(Esp32S3, true, @"D:\IMAGES")]
    [DataRow(Esp32S3, false, @"I:\images")]
    public void ImagesGoToACardIfOneMountsAndSettingsAlwaysToFlash(string name, bool cardInserted, string folder)
    {
        Board board = PowerUp(name);
        Chip.Storage.CardInserted = cardInserted;

        Assert.IsTrue(Store(board.Images!, First, 3) && Store(board.Settings!, Second, 3));

        Assert.AreEqual($@"{folder}\A.JPG I:\settings\B.JPG", string.Join(' ', Chip.Storage.Files.Keys));
        Assert.AreEqual(folder, board.Images!.Name);
        Assert.AreEqual(1, Chip.Storage.MountAttempts);
    }

    [TestMethod]
    public void AFileReadsBackInPiecesAndCreateEmptiesIt()
    {
        IVolume volume = PowerUp(Esp32).Images!;
        Assert.IsTrue(Store(volume, First, 100));
        Assert.IsTrue(volume.Create(First, 5) && volume.Write([9, 1, 2], 1, 2) && volume.Write([3], 0, 1) && volume.Close());
        byte[] buffer = new byte[4];

        Assert.AreEqual(3, volume.SizeOf(First, 5));
        Assert.IsTrue(volume.Open(First, 5));
        Assert.AreEqual((2, 1, 0), (volume.Read(buffer, 0, 2), volume.Read(buffer, 2, 2), volume.Read(buffer, 0, 2)));
        Assert.IsFalse(volume.Write(buffer, 0, 1));
        Assert.IsTrue(volume.Close());
        Assert.AreEqual("01020300", Convert.ToHexString(buffer));
    }

    [TestMethod]
    public void AFileIsReadAtAnyPlaceWhileAnotherIsWrittenAndCanStillBeRemoved()
    {
        var volume = (IRandomAccessVolume)PowerUp(Esp32).Images!;
        Assert.IsTrue(volume.Create(First, 5) && volume.Write([1, 2, 3, 4], 0, 4) && volume.Close());
        byte[] buffer = new byte[6];

        Assert.IsTrue(volume.Create(Second, 5));
        Assert.AreEqual((1, 0), (volume.ReadAt(First, 5, 3, buffer, 0, 2), volume.ReadAt(First, 5, 9, buffer, 0, 2)));
        Assert.AreEqual((2, 2), (volume.ReadAt(First, 5, 1, buffer, 2, 2), volume.ReadAt(First, 5, 0, buffer, 4, 2)));
        Assert.IsTrue(volume.Write(buffer, 0, 6) && volume.Close());

        Assert.AreEqual("040002030102", Convert.ToHexString(Chip.Storage.Files[@"I:\images\B.JPG"]));
        Assert.IsTrue(volume.Delete(First, 5));
        Assert.AreEqual(-1, volume.ReadAt(First, 5, 0, buffer, 0, 1));
    }

    [TestMethod]
    [DataRow(2000, true)]
    [DataRow(900, false)]
    public void ARefusedRenameLeavesNoPartOfAnImageUnderItsName(int capacityBytes, bool copyFits)
    {
        IVolume volume = PowerUp(Esp32).Images!;
        Chip.Storage.CapacityBytes = capacityBytes;
        Chip.Storage.RenameFails = true;
        Assert.IsTrue(Store(volume, First, 600));

        Assert.AreEqual(copyFits, volume.Rename(First, 5, Second, 5));

        Assert.AreEqual(copyFits ? 600 : -1, volume.SizeOf(Second, 5));
    }

    [TestMethod]
    [DataRow(2000, -1, 600)]
    [DataRow(1199, 600, -1)]
    [DataRow(600, 600, -1)]
    public void ARefusedRenameLosesNoSettings(int capacityBytes, int oldBytes, int newBytes)
    {
        IVolume volume = PowerUp(Esp32).Settings!;
        Chip.Storage.CapacityBytes = capacityBytes;
        Chip.Storage.RenameFails = true;
        byte[] content = [.. Enumerable.Range(0, 600).Select(index => (byte)(index / 3))];
        Assert.IsTrue(volume.Create(First, 5) && volume.Write(content, 0, 600) && volume.Close());

        Assert.AreEqual(newBytes > 0, volume.Rename(First, 5, Second, 5));

        Assert.AreEqual((oldBytes, newBytes), (volume.SizeOf(First, 5), volume.SizeOf(Second, 5)));
        CollectionAssert.AreEqual(content, Chip.Storage.Files.Values.Single());
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void RenameNeverReplacesAFile(bool isImages)
    {
        Board board = PowerUp(Esp32);
        IVolume volume = isImages ? board.Images! : board.Settings!;
        Assert.IsTrue(Store(volume, First, 1) && Store(volume, Second, 2));

        Assert.IsFalse(volume.Rename(First, 5, Second, 5));
        Assert.AreEqual(2, volume.SizeOf(Second, 5));
        Assert.IsTrue(volume.Delete(Second, 5) && volume.Rename(First, 5, Second, 5));

        Assert.AreEqual((-1, 1), (volume.SizeOf(First, 5), volume.SizeOf(Second, 5)));
        Assert.IsFalse(volume.Rename(First, 5, Second, 5));
        Assert.AreEqual(1, volume.SizeOf(Second, 5));
        Assert.IsFalse(volume.Delete(First, 5));
        Assert.IsFalse(volume.Open(First, 5));
    }

    [TestMethod]
    public void AListingGivesBareNamesAndPassesOverThoseThatDoNotFit()
    {
        IVolume volume = PowerUp(Esp32).Images!;
        byte[] name = new byte[5];
        Assert.IsTrue(volume.BeginListing());
        Assert.AreEqual(0, volume.NextName(name));
        foreach (string file in new[] { "A.JPG", "AB.JPG", "\u0141.JPG", "C" })
        {
            Chip.Storage.Files[$@"I:\images\{file}"] = [];
        }

        Assert.IsTrue(volume.BeginListing());

        string Next() => Encoding.ASCII.GetString(name, 0, volume.NextName(name));
        Assert.AreEqual(("A.JPG", "C", ""), (Next(), Next(), Next()));
    }

    [TestMethod]
    [DataRow(1001, true)]
    [DataRow(2000, false)]
    public void AFullVolumeFailsCloseEvenIfTheWriteSeemedToWork(int bytes, bool writeSeemsToWork)
    {
        IVolume volume = PowerUp(Esp32).Images!;
        Chip.Storage.CapacityBytes = 1000;
        Assert.IsTrue(volume.Create(First, 5));

        Assert.AreEqual(writeSeemsToWork, volume.Write(new byte[bytes], 0, bytes));
        Assert.IsFalse(volume.Close());

        Assert.IsTrue(Store(volume, First, 1000));
    }

    [TestMethod]
    public void AFaultInCloseIsReportedAndLeavesNoFileOpen()
    {
        IVolume volume = PowerUp(Esp32).Settings!;
        Chip.Storage.CloseFails = true;

        Assert.IsFalse(Store(volume, First, 0));
        Assert.IsTrue(volume.Close());
    }

    [TestMethod]
    public void ACardThatIsPulledOutFailsEveryCallWithoutThrowing()
    {
        IVolume volume = PowerUp(Esp32).Images!;
        Chip.Storage.CardInserted = true;
        Assert.IsTrue(Store(volume, First, 10) && volume.Open(First, 5));

        Chip.Storage.Failed = true;

        Assert.AreEqual((-1, -1), (volume.Read(new byte[1], 0, 1), volume.SizeOf(First, 5)));
        Assert.IsFalse(volume.Close() || volume.Open(First, 5) || volume.Create(Second, 5) || volume.Write(First, 0, 1));
        Assert.IsFalse(volume.Rename(First, 5, Second, 5) || volume.Delete(First, 5) || volume.BeginListing());
        Assert.AreEqual(0, volume.NextName(new byte[12]));
    }

    private static bool Store(IVolume volume, byte[] name, int bytes) => volume.Create(name, 5) && volume.Write(new byte[bytes], 0, bytes) && volume.Close();
}
