namespace ThermalBridge;

/// <summary>What a user can choose on a device. The numbers below <see cref="BringUp"/> are the rows of its table.</summary>
internal static class Choice
{
    public const int None = -1;

    /// <summary>What the driver does whenever its device starts. It has no values.</summary>
    public const int BringUp = 200;

    /// <summary>The mode, and the rate of our pulses.</summary>
    public const int Sync = 201;

    /// <summary>Column and row.</summary>
    public const int ReticlePosition = 202;

    /// <summary>A neutral setting is this plus its <see cref="Setting"/>.</summary>
    public const int FirstSetting = 203;

    public static int Of(Setting setting) => FirstSetting + (int)setting;

    public static Setting SettingOf(int choice) => (Setting)(choice - FirstSetting);

    public static bool IsRow(int choice) => choice < BringUp;
}
