namespace ThermalBridge.Tests.Library;

[TestClass]
public class CommandTableTests
{
    [TestMethod]
    public void RowsAndLabelsComeBackAsTheyWereAdded()
    {
        const Traits Highest = (Traits)0x8000;
        CommandTable table = new CommandTable(2, 200)
            .Add(1, "second", -1, Traits.Do | Highest, "b").Timeout(60_000).Number(-5, int.MaxValue, "x").Choice("a|b").Number(1, 2, "y")
            .Add(0, "first", 7, Traits.Set, "a").Byte().Choice("c=4|d").Number(3, 4, "x");
        int first = table.FirstArgument(0);

        Assert.AreEqual((int)(Traits.Do | Highest), (int)table.TraitsOf(1));
        Assert.AreEqual(60_000, table.TimeoutMs(1));
        Assert.AreEqual(200, table.TimeoutMs(0));
        Assert.AreEqual(3, table.ArgumentCount(1));
        Assert.AreEqual(-5, table.Minimum(table.FirstArgument(1)));
        Assert.AreEqual("y", table.ArgumentName(table.FirstArgument(1) + 2));
        Assert.IsTrue(table.ArgumentName(first) == null && table.Choices(first) == null);
        Assert.IsTrue(table.Accepts(first + 1, 5) && !table.Accepts(first + 1, 1));
        Assert.AreEqual("x", table.ArgumentName(first + 2));
        Assert.AreEqual((int)ArgumentKind.Number, (int)table.Kind(first + 2));
    }
}
