namespace ThermalBridge.Tests.Library;

[TestClass]
public class NameListTests
{
    [TestMethod]
    public void ANameWithoutAValueFollowsTheOneBefore()
    {
        var names = new NameList("raw|zoomed=500|next");

        Assert.AreEqual(0, names.ValueOf(names.FindName(Ascii.Bytes("raw"), 0, 3)));
        Assert.AreEqual(501, names.ValueOf(names.FindName(Ascii.Bytes("a next"), 2, 4)));
        int entry = names.FindValue(500);
        Assert.AreEqual("zoomed", Ascii.Text(names.Bytes, NameList.NameOffset(entry), names.NameLength(entry)));
    }

    [TestMethod]
    public void APrefixOrAnUnlistedValueIsNotFound()
    {
        var names = new NameList("raw|zoomed=5");

        Assert.AreEqual(NameList.None, names.FindName(Ascii.Bytes("zoom"), 0, 4));
        Assert.AreEqual(NameList.None, names.FindValue(1));
    }
}
