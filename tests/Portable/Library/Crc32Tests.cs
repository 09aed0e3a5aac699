namespace ThermalBridge.Tests.Library;

[TestClass]
public class Crc32Tests
{
    [TestMethod]
    public void GivesTheStandardCheckValueInAnyPieces()
    {
        byte[] digits = Ascii.Bytes("123456789");

        Assert.AreEqual(0xCBF43926u, Crc32.Append(0, digits, 0, 9));
        Assert.AreEqual(0xCBF43926u, Crc32.Append(Crc32.Append(0, digits, 0, 4), digits, 4, 5));
    }
}
