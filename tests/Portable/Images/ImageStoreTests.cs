using ThermalBridge.App.Storage;

namespace ThermalBridge.Tests.Images;

/// <summary>What holds on both kinds of volume: one that can be listed, and one that needs an index.</summary>
[TestClass]
public class ImageStoreTests
{
    [TestMethod]
    public void PicturesAndStillsShareOneRowOfNumbers()
    {
        foreach (MemoryVolume volume in BothKinds())
        {
            var store = new ImageStore(volume);
            Assert.AreEqual("IMG_0001.JPG", Stores.Snap(store));
            Assert.AreEqual("IMG_0002.TIF", Stores.Snap(store, ".TIF"));
            Stores.Put(volume, "IMG_0003.TIF");
            store = volume is MemoryCard ? new ImageStore(volume) : store;
            Assert.AreEqual("IMG_0004.JPG", Stores.Snap(store));
            Assert.AreEqual("IMG_0005.TIF", Stores.Snap(store, ".TIF"));
            Assert.IsTrue(Stores.Remove(store, "IMG_0005.TIF"));

            store = new ImageStore(volume);

            Assert.AreEqual("IMG_0006.JPG", Stores.Snap(store));
            Assert.AreEqual("IMG_0001.JPG IMG_0002.TIF IMG_0003.TIF IMG_0004.JPG IMG_0006.JPG ", Stores.List(store));
        }
    }

    [TestMethod]
    public void AFolderOfTheFirstReleaseStaysWhole()
    {
        foreach (MemoryVolume volume in BothKinds())
        {
            Stores.Put(volume, "IMG_0002.JPG IMG_0047.JPG IMG_7342.JPG HOLIDAY.JPG IMG_00009.JPG IMG_8000.NUM");
            Stores.Put(volume, "SNAP.TMP NOTES.TXT");
            string images = "IMG_0002.JPG IMG_0047.JPG IMG_7342.JPG HOLIDAY.JPG IMG_00009.JPG ";

            Assert.AreEqual(images, Stores.List(new ImageStore(volume)));
            Assert.AreEqual(images, Stores.List(new ImageStore(volume)));
            Assert.AreEqual("IMG_8001.JPG", Stores.Snap(new ImageStore(volume)));
            Assert.IsTrue(Stores.Remove(new ImageStore(volume), "IMG_8001.JPG"));
            Assert.IsTrue(Stores.Remove(new ImageStore(volume), "HOLIDAY.JPG"));

            Assert.AreEqual("IMG_0002.JPG IMG_0047.JPG IMG_7342.JPG IMG_00009.JPG ", Stores.List(new ImageStore(volume)));
            Expect.Contains("IMG_8001.NUM", volume.Names);
            Expect.Lacks("IMG_8000.NUM", volume.Names);
        }
    }

    [TestMethod]
    public void NumbersGoOnAfterNineDigits()
    {
        foreach (MemoryVolume volume in BothKinds())
        {
            Stores.Put(volume, "IMG_999999999.JPG IMG_1797775500.JPG IMG_99999999999.JPG");

            Assert.AreEqual("IMG_1000000000.JPG", Stores.Snap(new ImageStore(volume)));
            Assert.AreEqual("IMG_1000000001.JPG", Stores.Snap(new ImageStore(volume)));
            Assert.IsTrue(Stores.Remove(new ImageStore(volume), "IMG_1000000001.JPG"));
            Assert.AreEqual("IMG_1000000002.JPG", Stores.Snap(new ImageStore(volume)));
        }
    }

    [TestMethod]
    public void APowerCutAtAnyStepLosesNoImageAndBringsNoNumberBack()
    {
        for (int kind = 0; kind < 4; kind++)
        {
            bool wasCut = true;
            for (int steps = 0; wasCut; steps++)
            {
                MemoryVolume volume = BothKinds()[kind / 2];
                volume.CutEmptiesOpenFile = kind % 2 == 0;
                Stores.Put(volume, "IMG_0005.JPG");
                var store = new ImageStore(volume);
                Assert.AreEqual("IMG_0006.JPG", Stores.Snap(store));
                volume.StepsUntilCut = steps;

                bool isTaken = Stores.Snap(store) == "IMG_0007.JPG";
                bool isRemoved = isTaken && Stores.Remove(store, "IMG_0007.JPG");
                wasCut = volume.StepsUntilCut == 0;
                volume.RestorePower();

                store = new ImageStore(volume);
                string kept = isTaken && !isRemoved ? "IMG_0007.JPG " : "";
                Assert.AreEqual("IMG_0005.JPG IMG_0006.JPG " + kept, Stores.List(store), "after step " + steps.ToString());
                Expect.That(Stores.Snap(store) != Stores.Failed, "no picture after step " + steps.ToString());
                Expect.Between(isTaken ? 8 : 7, 8, store.LastNumber, "the number after step " + steps.ToString());
            }
        }
    }

    [TestMethod]
    public void AFailedRenameIsReportedAndHarmsNoImage()
    {
        foreach (MemoryVolume volume in BothKinds())
        {
            var store = new ImageStore(volume);
            Stores.Snap(store);
            volume.FailsRenames = true;

            Assert.AreEqual(Stores.Failed, Stores.Snap(store));

            Assert.AreEqual("IMG_0001.JPG ", Stores.List(store));
            Expect.Lacks("SNAP.TMP", volume.Names);
        }
    }

    [TestMethod]
    public void AnImageIsReadFromAnyPlace()
    {
        foreach (MemoryVolume volume in BothKinds())
        {
            var store = new ImageStore(volume);
            Stores.Snap(store, ".TIF");
            byte[] name = Ascii.Bytes("img_0001.tif");
            var buffer = new byte[5];

            Assert.AreEqual(9, store.SizeOf(name, 12));
            Assert.AreEqual(2, store.Read(name, 12, 7, buffer, 0, 3));
            Assert.AreEqual(3, store.Read(name, 12, 1, buffer, 2, 3));
            Assert.AreEqual("89234", Ascii.Text(buffer, 0, 5));
            Assert.AreEqual(0, store.Read(name, 12, 20, buffer, 0, 3));
            Assert.AreEqual(-1, store.SizeOf(Ascii.Bytes("INDEX.B"), 7));
        }
    }

    [TestMethod]
    public void ReadingAndListingDoNotDisturbAPictureThatIsBeingWritten()
    {
        foreach (MemoryVolume volume in BothKinds())
        {
            Stores.Snap(new ImageStore(volume));
            var store = new ImageStore(volume);
            Assert.IsTrue(store.Begin() && volume.Write(new byte[4], 0, 4));

            int read = store.Read(Ascii.Bytes("IMG_0001.JPG"), 12, 0, new byte[9], 0, 9);
            Assert.AreEqual(volume is MemoryCard ? 9 : ImageStore.ReadBusy, read);
            Assert.AreEqual("IMG_0001.JPG ", Stores.List(store));

            Assert.IsTrue(volume.Write(new byte[3], 0, 3) && store.Close() && store.Commit(".JPG"));
            Assert.AreEqual(7, volume.Content("IMG_0002.JPG").Length);
        }
    }

    [TestMethod]
    public void AFolderThatCannotBeReadIsNotTakenForEmpty()
    {
        foreach (MemoryVolume volume in BothKinds())
        {
            Stores.Snap(new ImageStore(volume));
            var store = new ImageStore(volume);
            volume.FailsReads = true;
            volume.StepsUntilCut = 0;

            Assert.AreEqual(Stores.Failed, Stores.List(store));

            volume.FailsReads = false;
            volume.RestorePower();
            Assert.AreEqual("IMG_0001.JPG ", Stores.List(store));
            Assert.AreEqual("IMG_0002.JPG", Stores.Snap(store));
        }
    }

    private static MemoryVolume[] BothKinds() => new MemoryVolume[] { new(), new MemoryCard() };
}
